"""The journal is a numbered list of log lines and errors, of limited size, that all processes of an app share."""
