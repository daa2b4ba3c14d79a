"""`dash-devbar check`: starts the app and a browser, and prints the findings that each page reports."""
