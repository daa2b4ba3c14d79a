# The callback uses the names that Dash gives to the tabs, through a dict outside the function.
from dash import Dash, Input, Output, dcc, html

TEXTS = {"tab-1": "Our sales", "tab-2": "Our costs"}
app = Dash(__name__)
tabs = [dcc.Tab(label=name, id=name) for name in ("sales", "costs")]
app.layout = html.Div([dcc.Tabs(tabs, id="tabs"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("tabs", "value"))
def show(tab):
    return TEXTS.get(tab, "")


if __name__ == "__main__":
    app.run(debug=True)
