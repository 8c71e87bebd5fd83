"""What users store, and how it compiles to the engine. Plain Python, and not a public interface."""
