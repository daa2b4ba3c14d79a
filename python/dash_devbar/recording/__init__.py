"""What the app did: its output, its errors and its timing, and the journal that keeps them."""
