"""The bounded, numbered record of log lines and errors that all processes of an app share."""
