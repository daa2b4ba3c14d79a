# The page's function gets the right arguments. Its call of a helper does not.
# open: /?campaign=spring
import dash
from dash import Dash, html

app = Dash(__name__, use_pages=True, pages_folder="")


def heading(text):
    return html.H1(text)


def home(campaign=None):
    return heading(campaign, size=2) if campaign else heading("Home")


dash.register_page("home", path="/", layout=home)

if __name__ == "__main__":
    app.run(debug=True)
