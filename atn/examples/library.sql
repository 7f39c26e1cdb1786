-- A small lending library. Each word that a question may use is a table or a view, its columns the word's arguments.

CREATE TABLE members (name TEXT PRIMARY KEY, gender TEXT, role TEXT, city TEXT);
INSERT INTO members VALUES
    ('Alice', 'f', 'student', 'Paris'),
    ('Bob',   'm', 'student', 'London'),
    ('Carol', 'f', 'teacher', 'Paris'),
    ('Dan',   'm', 'teacher', 'New York'),
    ('Pat',   'm', 'student', 'Paris'),
    ('Sandy', 'f', 'student', 'London');

CREATE TABLE books (title TEXT PRIMARY KEY, author TEXT, kind TEXT, pages INTEGER);
INSERT INTO books VALUES
    ('Emma',          'Austen',      'novel',  470),
    ('Persuasion',    'Austen',      'novel',  250),
    ('Middlemarch',   'Eliot',       'novel',  880),
    ('War and Peace', 'Tolstoy',     'novel', 1220),
    ('Hamlet',        'Shakespeare', 'play',   150),
    ('Macbeth',       'Shakespeare', 'play',   110);

CREATE TABLE borrow (member TEXT REFERENCES members, book TEXT REFERENCES books);
INSERT INTO borrow VALUES
    ('Alice', 'Emma'), ('Alice', 'Hamlet'), ('Alice', 'War and Peace'),
    ('Bob', 'Hamlet'), ('Carol', 'Middlemarch'), ('Carol', 'Persuasion'),
    ('Pat', 'Macbeth'), ('Sandy', 'Emma'), ('Sandy', 'Macbeth');

CREATE TABLE "like" (member TEXT REFERENCES members, book TEXT REFERENCES books);
INSERT INTO "like" VALUES
    ('Alice', 'Emma'), ('Alice', 'Hamlet'), ('Bob', 'Hamlet'), ('Carol', 'Middlemarch'), ('Carol', 'Persuasion'),
    ('Dan', 'Emma'), ('Pat', 'Macbeth'), ('Sandy', 'Emma'), ('Sandy', 'Macbeth');

CREATE TABLE recommend (member TEXT REFERENCES members, book TEXT REFERENCES books, recipient TEXT REFERENCES members);
INSERT INTO recommend VALUES ('Carol', 'Middlemarch', 'Alice'), ('Dan', 'Emma', 'Bob'), ('Dan', 'Emma', 'Pat');

CREATE TABLE run (member TEXT REFERENCES members);
INSERT INTO run VALUES ('Pat'), ('Sandy');

CREATE TABLE talk_to (speaker TEXT REFERENCES members, hearer TEXT REFERENCES members);
INSERT INTO talk_to VALUES ('Sandy', 'Pat'), ('Alice', 'Carol');

CREATE VIEW person    AS SELECT name FROM members;
CREATE VIEW student   AS SELECT name FROM members WHERE role = 'student';
CREATE VIEW teacher   AS SELECT name FROM members WHERE role = 'teacher';
CREATE VIEW feminine  AS SELECT name FROM members WHERE gender = 'f';
CREATE VIEW masculine AS SELECT name FROM members WHERE gender = 'm';
CREATE VIEW city      AS SELECT DISTINCT city FROM members;
CREATE VIEW live_in   AS SELECT name, city FROM members;
CREATE VIEW book      AS SELECT title FROM books;
CREATE VIEW novel     AS SELECT title FROM books WHERE kind = 'novel';
CREATE VIEW play      AS SELECT title FROM books WHERE kind = 'play';
CREATE VIEW long      AS SELECT title FROM books WHERE pages > 500;
CREATE VIEW author    AS SELECT DISTINCT author FROM books;
CREATE VIEW "by"      AS SELECT title, author FROM books;
