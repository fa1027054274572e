package dev.atomport.internal.check.binding;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What the host must know about bindings. */
interface BindingProblem {
    Problem BINDING_MOVED = warning(
            "binding-moved",
            "'%s' would share %s with '%s', so it moves to binding %s; -fvk-u-shift and its kin, or --bind, choose another");
    Problem UNUSED_BINDING_MOVED = note(
            "unused-binding-moved", "'%s', which is not used, would share %s with '%s', so it moves to binding %s");
    Problem BINDING_TOO_LARGE = warning(
            "binding-too-large", "GLSL has no binding %s, so '%s' moves to binding %s; a binding map chooses another");
    Problem BINDING_PLANNED = warning(
            "binding-moved",
            "'%s' moves from binding %s to binding %s, which is free in every shader that includes it; -fvk-u-shift and its kin, or --bind, choose another");
    Problem HEADER_BINDING = warning(
            "header-binding",
            "'%s' gets binding %s because of the resources beside it, so another run may give this header another; list the shaders that share it in atomport.json");
    Problem BINDING_OUT_OF_RANGE =
            error("binding-out-of-range", "the binding rules give '%s' set %s, binding %s, which does not exist");
    Problem SECOND_PUSH_CONSTANTS =
            error("second-push-constants", "a shader has one block of push constants; join '%s' with '%s'");
    Problem SPACE_TOO_LARGE = warning(
            "space-too-large",
            "space%s is too large for a Vulkan set, so it becomes set %s; a binding map chooses another");
    Problem TOO_MANY_SPACES = error(
            "too-many-spaces",
            "space%s is too large for a Vulkan set and no set is free; give it one with a binding map");
    Problem SPACE_DROPPED = warning("space-dropped", "OpenGL has no sets, so '%s' of set %s is at plain binding %s");
    Problem HEAP_BINDING = warning(
            "heap-binding",
            "the host must bind %s as an array at set 0, binding %s, the lowest that is left free; -fvk-bind-%s-heap gives it one binding in every shader");
    Problem COUNTER_HEAP_BINDING = warning(
            "heap-binding",
            "the host must bind the hidden counters of the heap's buffers as an array at set %s, binding %s, the lowest that is left free; -fvk-bind-counter-heap gives them one binding in every shader");
    Problem COUNTER_HEAP_SET = error(
            "counter-heap-set",
            "the counters are bound in set %s, but must be in the set of their buffers, which is %s");
    Problem COUNTER_BINDING =
            note("counter-binding", "the hidden counter of '%s' is a buffer of one 32-bit word at set %s, binding %s");
}
