"""The playground: a static site that runs this package in the browser.

`building` writes the site, from the files of page/ and from `downloads`. In the browser, page/worker.js starts Pyodide,
which is CPython as WebAssembly, and runs the modules of `worker` in it.
"""
