"""English questions, put to an ordinary database of 50 tables with no mapping file, beside the plain SQL for each.

    python -m benchmarks.schemas [--rows N] [--indexes]

Half of the rows are employees, a quarter say who works on what, and the rest are spread over the other tables.
"First answer" is a whole run of `atn ask` in a new process, with its peak memory. The times of the two queries are
the best of three on an open connection. Each is measured with a tenth of the rows too.
"""

import json
import os
import random
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import click

NAME = "e.first_name || ' ' || e.last_name"
QUESTIONS = {
    "Who manages Ottoline Quill?": f"""SELECT {NAME} FROM employees e JOIN employees x ON x.manager_id = e.id
        WHERE x.first_name = 'Ottoline' AND x.last_name = 'Quill'""",
    "How many engineers are active?": "SELECT COUNT(*) FROM employees WHERE role = 'engineer' AND is_active",
    "What is the average salary of the analysts?": "SELECT AVG(salary) FROM employees WHERE role = 'analyst'",
    "Who has the highest salary?": f"SELECT {NAME} FROM employees e WHERE salary = (SELECT MAX(salary) FROM employees)",
    "How many employees were hired after 2020?": "SELECT COUNT(*) FROM employees WHERE hire_date >= '2021-01-01'",
    "Which employees work on Beacon?": f"""SELECT {NAME} FROM employees e JOIN works_on w ON w.employee_id = e.id
        JOIN projects p ON p.id = w.project_id WHERE p.title = 'Beacon'""",
    "How many employees are in Lisbon?": """SELECT COUNT(*) FROM employees e JOIN departments d
        ON d.id = e.department_id JOIN offices o ON o.id = d.office_id WHERE o.name = 'Lisbon'""",
    "Which department has the most employees?": """WITH c AS (SELECT department_id AS d, COUNT(*) AS n FROM employees
        GROUP BY 1) SELECT name FROM departments JOIN c ON d = id WHERE n = (SELECT MAX(n) FROM c)""",
    "How many employees work on no project?": """SELECT COUNT(*) FROM employees
        WHERE id NOT IN (SELECT employee_id FROM works_on)""",
    "How many employees are older than their manager?": """SELECT COUNT(*) FROM employees e
        JOIN employees m ON m.id = e.manager_id WHERE e.age > m.age""",
}
_OTHERS = """account address asset badge bank benefit booking branch budget building campaign car contract course desk
device document event expense floor fund goal grant invoice laptop lease license machine meeting memo parcel patent
permit phone plan policy printer report room server shift survey task ticket tool trip""".split()  # noqa: SIM905
_SCHEMA = """
CREATE TABLE offices (id INTEGER PRIMARY KEY, name TEXT);
CREATE TABLE departments (id INTEGER PRIMARY KEY, name TEXT, office_id INTEGER REFERENCES offices);
CREATE TABLE employees (
  id INTEGER PRIMARY KEY, first_name TEXT, last_name TEXT, role TEXT, salary INTEGER, age INTEGER, hire_date TEXT,
  is_active INTEGER, department_id INTEGER REFERENCES departments, manager_id INTEGER REFERENCES employees
);
CREATE TABLE projects (id INTEGER PRIMARY KEY, title TEXT);
CREATE TABLE works_on (employee_id INTEGER REFERENCES employees, project_id INTEGER REFERENCES projects);
"""
_INDEXED = ("employees(department_id)", "employees(manager_id)", "works_on(employee_id)", "works_on(project_id)")


def build(path: Path, rows: int, indexes: bool = False) -> None:
    chance, staff, few = random.Random(1980), rows // 2, max(rows // 1000, 2)

    def named(first: str, noun: str) -> list[tuple[int, str]]:
        return list(enumerate([first, *(f"{noun} {number}" for number in range(1, few))]))

    def employee(number: int) -> tuple[object, ...]:
        name = ("Ottoline", "Quill") if number == staff - 1 else (f"First{number % 5000}", f"Last{number}")
        hired = f"{chance.randrange(1995, 2025)}-{chance.randrange(1, 13):02}-15"
        role, pay = chance.choice(["engineer", "analyst", "clerk"]), chance.randrange(30_000, 200_000)
        links = chance.randrange(few), chance.randrange(number) if number else None
        return number, *name, role, pay, chance.randrange(20, 66), hired, chance.randrange(2), *links

    with closing(sqlite3.connect(path)) as database, database:
        database.executescript(_SCHEMA)
        database.executemany("INSERT INTO offices VALUES (?, ?)", named("Lisbon", "Site"))
        database.executemany("INSERT INTO projects VALUES (?, ?)", named("Beacon", "Job"))
        database.executemany("INSERT INTO departments VALUES (?1, ?2, ?1 / 2)", named("Sales", "Unit"))
        database.executemany(f"INSERT INTO employees VALUES ({', '.join('?' * 10)})", map(employee, range(staff)))
        pairs = zip(chance.sample(range(staff), rows // 4), iter(lambda: chance.randrange(few), None), strict=False)
        database.executemany("INSERT INTO works_on VALUES (?, ?)", pairs)
        for noun in _OTHERS[:45]:
            columns = (
                "id INTEGER PRIMARY KEY, name TEXT, status TEXT, cost REAL, employee_id INTEGER REFERENCES employees"
            )
            database.execute(f"CREATE TABLE {noun} ({columns})")
            items = ((n, f"{noun}-{n}", "open", n % 97, chance.randrange(staff)) for n in range(rows // 4 // 45))
            database.executemany(f"INSERT INTO {noun} VALUES (?, ?, ?, ?, ?)", items)
        for number, columns in enumerate(_INDEXED * indexes):
            database.execute(f"CREATE INDEX i{number} ON {columns}")


def asked(question: str, path: Path) -> tuple[str, float, float]:
    """The query of `atn ask`, and the seconds and megabytes of the run."""
    options = ["--grammar", "english", "--readings", "preferred", "--format", "json", "--show-sql"]
    started = perf_counter()
    with subprocess.Popen(
        [sys.executable, "-m", "atn", "ask", "--model", path, *options, question], stdout=subprocess.PIPE
    ) as run:
        assert run.stdout
        printed, usage = run.stdout.read(), os.wait4(run.pid, 0)[2]
    seconds, results = perf_counter() - started, json.loads(printed)["results"]
    if not results or "sql" not in results[0]:
        raise click.ClickException(f"{question!r} has no answer")
    return results[0]["sql"], seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def timed(query: str, path: Path) -> tuple[list[object], float]:
    times = []
    with closing(sqlite3.connect(path)) as database:
        for _ in range(3):
            started = perf_counter()
            rows = database.execute(query).fetchall()
            times.append(perf_counter() - started)
    return sorted(rows), min(times)


@click.command(help=__doc__)
@click.option("--rows", type=click.IntRange(1000), default=1_000_000, show_default=True)
@click.option("--indexes", is_flag=True, help="Index the foreign keys that the questions use.")
def main(rows: int, indexes: bool) -> None:
    with TemporaryDirectory() as folder:
        large, small = Path(folder, "large.sqlite"), Path(folder, "small.sqlite")
        build(large, rows, indexes)
        build(small, rows // 10, indexes)
        click.echo(
            "| question | first answer, s | MB | query, ms | plain SQL, ms | ratio | against a tenth of the rows |"
        )
        click.echo("|---|--:|--:|--:|--:|--:|--:|")
        for question, plain in QUESTIONS.items():
            query, seconds, megabytes = asked(question, large)
            (found, ours), (wanted, theirs) = timed(query, large), timed(plain, large)
            if found != wanted:
                raise click.ClickException(f"{question!r} and its plain SQL have different answers")
            growth = ours / timed(query, small)[1]
            times = f"{1000 * ours:.0f} | {1000 * theirs:.0f} | {ours / theirs:.1f} | {growth:.0f}"
            click.echo(f"| {question} | {seconds:.2f} | {megabytes:.0f} | {times} |")


if __name__ == "__main__":
    main()
