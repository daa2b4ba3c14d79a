# The height is a percentage, and the parent has a height.
import dash_ag_grid as dag
from dash import Dash, html

app = Dash(__name__)
grid = dag.AgGrid(rowData=[{"net": 5}], columnDefs=[{"field": "net"}], style={"height": "100%"})
app.layout = html.Div(grid, style={"height": "300px"})

if __name__ == "__main__":
    app.run(debug=True)
