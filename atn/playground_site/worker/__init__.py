"""The Python that runs in the browser. It takes and gives JSON and knows nothing of Pyodide, so it runs anywhere."""
