# The image is not in the assets folder, but a route of the app serves it.
import flask
from dash import Dash, html

app = Dash(__name__)
app.layout = html.Img(src="/logos/shop.svg")


@app.server.route("/logos/<name>")
def logo(name):
    return flask.Response('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>', mimetype="image/svg+xml")


if __name__ == "__main__":
    app.run(debug=True)
