# The component crashes on the right version of React, because it has no provider.
# env: REACT_VERSION=19.2.4
import dash_mantine_components as dmc
from dash import Dash

app = Dash(__name__)
app.layout = dmc.Button("Save")

if __name__ == "__main__":
    app.run(debug=True)
