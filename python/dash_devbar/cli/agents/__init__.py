"""`dash-devbar mcp`: the bar for coding agents. The open page does the answering, in src/headless/."""
