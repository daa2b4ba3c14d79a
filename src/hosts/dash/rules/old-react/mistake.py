# says: needs React 19, but Dash is running React 18.3.1
# says: REACT_VERSION
import dash_mantine_components as dmc
from dash import Dash

app = Dash(__name__)
app.layout = dmc.MantineProvider(dmc.Button("Save"))  # <- here

if __name__ == "__main__":
    app.run(debug=True)
