# says: once with no arguments
# open: /report/2024
import dash
from dash import Dash, html

app = Dash(__name__, use_pages=True, pages_folder="")


def report(year):  # <- here
    return html.H1(f"Report {year}")


dash.register_page("home", path="/", layout=html.H1("Home"))
dash.register_page("report", path_template="/report/<year>", layout=report)

if __name__ == "__main__":
    app.run(debug=True)
