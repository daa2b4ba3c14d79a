# says: Replace `id=` with `tab_id=`
import dash_bootstrap_components as dbc
from dash import Dash, Input, Output, html

app = Dash(__name__, external_stylesheets=[dbc.themes.BOOTSTRAP])
tabs = [dbc.Tab(label=name, id=name) for name in ("sales", "costs")]  # <- here
app.layout = html.Div([dbc.Tabs(tabs, id="tabs"), html.Div(id="out")])


@app.callback(Output("out", "children"), Input("tabs", "active_tab"))
def show(tab):
    return "Our sales" if tab == "sales" else "Our costs"


if __name__ == "__main__":
    app.run(debug=True)
