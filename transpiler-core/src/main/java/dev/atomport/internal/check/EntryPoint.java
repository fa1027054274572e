package dev.atomport.internal.check;

import dev.atomport.Stage;

/** The function to port, by name, and the stage it runs in. */
public record EntryPoint(String name, Stage stage) {}
