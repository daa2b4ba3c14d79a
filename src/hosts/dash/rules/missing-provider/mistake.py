# says: only works inside a `MantineProvider`
# says: MantineProvider(…)
# env: REACT_VERSION=19.2.4
import dash_mantine_components as dmc
from dash import Dash

app = Dash(__name__)
app.layout = dmc.Button("Save")  # <- here

if __name__ == "__main__":
    app.run(debug=True)
