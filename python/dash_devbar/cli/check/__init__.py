"""`dash-devbar check`: starts the app and a browser, and prints what each page says. The page does the judging."""
