# The script loads, and has a syntax error of its own.
import flask
from dash import Dash, html

app = Dash(__name__, external_scripts=["/chart.js"])
app.layout = html.H1("Sales")


@app.server.route("/chart.js")
def chart():
    return flask.Response("const size = <;", mimetype="text/javascript")


if __name__ == "__main__":
    app.run(debug=True)
