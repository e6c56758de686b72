"""The front end of the site's tools: a page's request in, a result out. It runs in the browser, under Pyodide."""
