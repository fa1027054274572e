package dev.atomport.internal.check.glsl;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What can be wrong with GLSL, or worth knowing about it. */
public interface GlslCheckProblem {
    Problem UNSUPPORTED = error("glsl-unsupported", "%s cannot be ported: %s");
    Problem UNDECLARED = error("glsl-undeclared", "'%s' is not declared");
    Problem REDECLARED = error("glsl-redeclared", "'%s' is already declared");
    Problem NOT_A_TYPE = error("glsl-not-a-type", "'%s' is not a type");
    Problem NOT_A_VALUE = error("glsl-not-a-value", "'%s' is not a value");
    Problem NOT_A_FUNCTION =
            error("glsl-not-a-function", "this is neither a function nor a type, so it cannot be called");
    Problem NEEDS_EXTENSION = error("glsl-needs-extension", "'%s' needs '#extension %s : require'");
    Problem WRONG_STAGE = error("glsl-wrong-stage", "'%s' does not exist in a %s shader");
    Problem MISPLACED = error("glsl-misplaced", "%s");
    Problem BAD_NUMBER = error("glsl-bad-number", "'%s' is not a number, or does not fit its type");
    Problem CONVERSION = error("glsl-conversion", "%s does not convert to %s implicitly");
    Problem OPERANDS = error("glsl-operands", "'%s' does not take %s");
    Problem NO_MEMBER = error("glsl-no-member", "%s has no member '%s'");
    Problem NOT_INDEXABLE = error("glsl-not-indexable", "%s cannot be indexed");
    Problem NOT_AN_INTEGER = error("glsl-not-an-integer", "%s must be a scalar integer, not %s");
    Problem NOT_CONSTANT = error(
            "glsl-not-constant",
            "%s must be a constant that atomport can compute; if a built-in function gives it, write the number instead");
    Problem OUT_OF_RANGE = error("glsl-out-of-range", "%s is %s, but must be from %s to %s");
    Problem TOO_MANY_OVERLOADS = error("glsl-too-many-overloads", "there are more than %s functions named '%s'");
    Problem TOO_LARGE = error("glsl-too-large", "this type has more than %s components");
    Problem UNSIZED = error("glsl-unsized", "%s needs a size");
    Problem NOT_WRITABLE = error("glsl-not-writable", "this cannot be written: it is %s");
    Problem CONSTRUCTOR = error("glsl-constructor", "%s cannot be constructed from %s");
    Problem INITIALISER_LIST = error("glsl-initialiser-list", "%s takes %s values in braces, not %s");
    Problem NO_OVERLOAD = error("glsl-no-overload", "no '%s' takes %s");
    Problem AMBIGUOUS_CALL =
            error("glsl-ambiguous-call", "more than one '%s' takes %s equally well; convert the arguments");
    Problem NO_BODY = error("glsl-no-body", "'%s' is called but never defined");
    Problem RECURSION =
            error("glsl-recursion", "'%s' calls itself, directly or through other functions, which no shader may do");
    Problem NO_MAIN = error("glsl-no-main", "there is no 'void %s()'");
    Problem DUPLICATE_LABEL = error("glsl-duplicate-label", "the switch already has this label");
    Problem LAYOUT = error("glsl-layout", "the layout qualifier '%s' %s");
    Problem ATOMIC_VERSION = error("glsl-atomic-version", "'%s' needs %s, but this is '#version %s'");
    Problem ATOMIC_DESTINATION = error(
            "glsl-atomic-destination", "'%s' needs a buffer, image or shared variable to work on, and this is %s");
    Problem ATOMIC_TYPE = error("glsl-atomic-type", "'%s' cannot work on %s: %s");
    Problem UNIFORM_INITIALISER = warning(
            "glsl-uniform-initialiser",
            "the port cannot initialise the uniform '%s': the host must write this value into the buffer 'Globals'");
    Problem LOOSE_UNIFORMS = note(
            "glsl-loose-uniforms",
            "uniforms outside blocks are gathered in the std140 buffer 'Globals', which the host must bind and fill");
    Problem OPAQUE_MEMBERS = note(
            "glsl-opaque-members",
            "'%s' holds samplers or images, so each of its members becomes a uniform of its own, named '%s_member'");
    Problem DRIVER_LAYOUT = warning("glsl-driver-layout", "'%s' leaves the layout to the driver; the port uses %s");
    Problem DRIVER_LIMIT =
            warning("glsl-driver-limit", "'%s' depends on the driver; the port uses %s, the least that GLSL allows");
    Problem NARROW_REVERSAL = warning(
            "glsl-narrow-reversal",
            "the port reverses %s bits, as current glslang does; older ones reverse 32, so convert the value first to be sure");
    Problem TWO_DEFAULTS = warning(
            "glsl-two-defaults",
            "'%s' has the id of the group's size, so both are one value, whose default is %s and not %s; --specialize gives it another");
    Problem EMPTY_BY_DEFAULT = Problem.note(
            "glsl-empty-by-default",
            "this length is below 1 until its constants are specialized, so by default the array has one element; --specialize gives them values");
    Problem DROPPED = warning("glsl-dropped", "%s is left out of the port: %s");
}
