package dev.atomport.internal.check.binding;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What the host must know about bindings. */
enum BindingProblem implements Problem {
    BINDING_MOVED(
            Diagnostic.Severity.WARNING,
            "'%s' would share %s with '%s', so it moves to binding %s; a shift or a binding map chooses another"),
    UNUSED_BINDING_MOVED(
            Diagnostic.Severity.NOTE, "'%s', which is not used, would share %s with '%s', so it moves to binding %s"),
    BINDING_TOO_LARGE(
            Diagnostic.Severity.WARNING,
            "GLSL has no binding %s, so '%s' moves to binding %s; a binding map chooses another"),
    BINDING_OUT_OF_RANGE(
            Diagnostic.Severity.ERROR, "the binding rules give '%s' set %s, binding %s, which does not exist"),
    SECOND_PUSH_CONSTANTS(Diagnostic.Severity.ERROR, "a shader has one block of push constants; join '%s' with '%s'"),
    SPACE_TOO_LARGE(
            Diagnostic.Severity.WARNING,
            "space%s is too large for a Vulkan set, so it becomes set %s; a binding map chooses another"),
    TOO_MANY_SPACES(
            Diagnostic.Severity.ERROR,
            "space%s is too large for a Vulkan set and no set is free; give it one with a binding map"),
    SPACE_DROPPED(Diagnostic.Severity.WARNING, "OpenGL has no sets, so '%s' of set %s is at plain binding %s"),
    COUNTER_BINDING(
            Diagnostic.Severity.NOTE,
            "the hidden counter of '%s' is a buffer of one 32-bit word at set %s, binding %s");

    private final Diagnostic.Severity severity;
    private final String template;

    BindingProblem(Diagnostic.Severity severity, String template) {
        this.severity = severity;
        this.template = template;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return severity;
    }
}
