"""`dash-devbar mcp` serves the bar's findings to coding agents. The open page answers, in src/headless/."""
