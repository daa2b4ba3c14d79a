import dash_ag_grid as dag
from dash import Dash, Input, Output, callback, html

app = Dash(__name__)
app.layout = html.Div([html.Button("Go", id="go", n_clicks=0), dag.AgGrid(id="hives", columnDefs=[{"field": "hive"}])])


@callback(Output("hives", "rowData"), Input("go", "n_clicks"))
def list_hives(clicks):
    return [{"hive": number} for number in range(1000)]


if __name__ == "__main__":
    app.run(debug=True)
