"""Materials, and the notation that drawings use for them."""
