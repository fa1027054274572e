package dev.atomport.internal.check.glsl;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Problem;

/** What can be wrong with GLSL, or worth knowing about it. */
public enum GlslCheckProblem implements Problem {
    UNSUPPORTED("%s cannot be ported: %s"),
    UNDECLARED("'%s' is not declared"),
    REDECLARED("'%s' is already declared"),
    NOT_A_TYPE("'%s' is not a type"),
    NOT_A_VALUE("'%s' is not a value"),
    NOT_A_FUNCTION("this is neither a function nor a type, so it cannot be called"),
    NEEDS_EXTENSION("'%s' needs '#extension %s : require'"),
    WRONG_STAGE("'%s' does not exist in a %s shader"),
    MISPLACED("%s"),
    BAD_NUMBER("'%s' is not a number, or does not fit its type"),
    CONVERSION("%s does not convert to %s implicitly"),
    OPERANDS("'%s' does not take %s"),
    NO_MEMBER("%s has no member '%s'"),
    NOT_INDEXABLE("%s cannot be indexed"),
    NOT_AN_INTEGER("%s must be a scalar integer, not %s"),
    NOT_CONSTANT(
            "%s must be a constant that atomport can compute; if a built-in function gives it, write the number instead"),
    OUT_OF_RANGE("%s is %s, but must be from %s to %s"),
    TOO_MANY_OVERLOADS("there are more than %s functions named '%s'"),
    TOO_LARGE("this type has more than %s components"),
    UNSIZED("%s needs a size"),
    NOT_WRITABLE("this cannot be written: it is %s"),
    CONSTRUCTOR("%s cannot be constructed from %s"),
    INITIALISER_LIST("%s takes %s values in braces, not %s"),
    NO_OVERLOAD("no '%s' takes %s"),
    AMBIGUOUS_CALL("more than one '%s' takes %s equally well; convert the arguments"),
    NO_BODY("'%s' is called but never defined"),
    RECURSION("'%s' calls itself, directly or through other functions, which no shader may do"),
    NO_MAIN("there is no 'void %s()'"),
    DUPLICATE_LABEL("the switch already has this label"),
    LAYOUT("the layout qualifier '%s' %s"),
    ATOMIC_VERSION("'%s' needs %s, but this is '#version %s'"),
    ATOMIC_DESTINATION("'%s' needs a buffer, image or shared variable to work on, and this is %s"),
    ATOMIC_TYPE("'%s' cannot work on %s: %s"),
    UNIFORM_INITIALISER(
            "the port cannot initialise the uniform '%s': the host must write this value into the buffer 'Globals'",
            Diagnostic.Severity.WARNING),
    LOOSE_UNIFORMS(
            "uniforms outside blocks are gathered in the std140 buffer 'Globals', which the host must bind and fill",
            Diagnostic.Severity.NOTE),
    OPAQUE_MEMBERS(
            "'%s' holds samplers or images, so each of its members becomes a uniform of its own, named '%s_member'",
            Diagnostic.Severity.NOTE),
    DRIVER_LAYOUT("'%s' leaves the layout to the driver; the port uses %s", Diagnostic.Severity.WARNING),
    DRIVER_LIMIT(
            "'%s' depends on the driver; the port uses %s, the least that GLSL allows", Diagnostic.Severity.WARNING),
    NARROW_REVERSAL(
            "the port reverses %s bits, as current glslang does; older ones reverse 32, so convert the value first to be sure",
            Diagnostic.Severity.WARNING),
    DROPPED("%s is left out of the port: %s", Diagnostic.Severity.WARNING);

    private final String template;
    private final Diagnostic.Severity severity;

    GlslCheckProblem(String template) {
        this(template, Diagnostic.Severity.ERROR);
    }

    GlslCheckProblem(String template, Diagnostic.Severity severity) {
        this.template = template;
        this.severity = severity;
    }

    @Override
    public String template() {
        return template;
    }

    @Override
    public Diagnostic.Severity severity() {
        return severity;
    }

    @Override
    public String code() {
        return "glsl-" + Problem.super.code();
    }
}
