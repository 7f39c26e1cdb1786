"""From conditions on tables to one SQL query."""
