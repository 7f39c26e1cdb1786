CREATE TABLE offices (id INTEGER PRIMARY KEY, name TEXT, desks INTEGER);
CREATE TABLE departments (
  id INTEGER PRIMARY KEY, name TEXT, budget INTEGER, office_id INTEGER REFERENCES offices, head_id INTEGER REFERENCES employees
);
CREATE TABLE employees (
  id INTEGER PRIMARY KEY, first_name TEXT, last_name TEXT, role TEXT, salary INTEGER, age INTEGER, hire_date TEXT,
  is_active INTEGER, hometown TEXT, department_id INTEGER REFERENCES departments, manager_id INTEGER REFERENCES employees
);
CREATE TABLE projects (id INTEGER PRIMARY KEY, title TEXT, priority TEXT, budget INTEGER, started_at INTEGER);
CREATE TABLE works_on (employee_id INTEGER REFERENCES employees, project_id INTEGER REFERENCES projects);
INSERT INTO offices VALUES (1, 'Lyon', 10), (2, 'Cork', 4), (3, 'Graz', 0);
INSERT INTO departments VALUES (1, 'Sales', 300, 1, 4), (2, 'Research', 700, 2, 1), (3, 'Legal', 100, 1, NULL);
INSERT INTO employees VALUES
  (1, 'Alice', 'Ash', 'director', 90, 54, '2011-03-14', 1, 'Bath', 2, NULL),
  (2, 'Bob', 'Birch', 'engineer', 60, 35, '2018-06-01', 1, 'Cork', 2, 1),
  (3, 'Zoë', 'Cedar', 'engineer', 80, 60, '2020-12-31 17:30:00', 0, 'Bath', 2, 1),
  (4, 'Sam', 'Elm', 'analyst', 40, 29, '2021-01-01', 1, 'Pune', 1, 1),
  (5, 'Sam', 'Elm', 'engineer', 60, NULL, '', 1, NULL, 1, 4);
INSERT INTO projects VALUES
  (1, 'Beacon', 'urgent', 50, 1600000000), (2, 'Kestrel', 'urgent', 20, 1700000000), (3, 'Mosaic', 'routine', 20, NULL);
INSERT INTO works_on VALUES (2, 1), (2, 2), (2, 2), (3, 1), (4, 2);
