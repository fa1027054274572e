package dev.atomport.internal.lower.hlsl;

import static dev.atomport.internal.diagnostic.Problem.error;
import static dev.atomport.internal.diagnostic.Problem.note;
import static dev.atomport.internal.diagnostic.Problem.warning;

import dev.atomport.internal.diagnostic.Problem;

/** What can stand in the way of a port to HLSL, and what its host must know. */
public interface HlslWriterProblem {
    Problem NEEDS_SHADER_MODEL =
            error("needs-shader-model", "%s needs Shader Model %s; port with --shader-model %2$s or later");
    Problem NO_HLSL_EQUIVALENT = error("no-hlsl-equivalent", "HLSL has no %s");
    Problem ZERO_BY_DEFAULT = warning(
            "zero-by-default",
            "this is 0 until its constants are specialized, which DXC would refuse, so the port then takes 1; --specialize gives them values");
    Problem OUTSIDE_BY_DEFAULT = warning(
            "outside-by-default",
            "this index is outside its array until the constants are specialized, which DXC would refuse, so the port then takes 0; --specialize gives them values");
    Problem SUBPASS_AS_TEXTURE =
            note("subpass-as-texture", "Direct3D has no subpasses, so there the host must bind '%s' as a texture");
    Problem SAMPLER_USED_BOTH_WAYS = error(
            "sampler-used-both-ways",
            "'%s' is used both with and without a depth comparison, and HLSL has a sampler type for each;"
                    + " declare two samplers");
    Problem IMAGE_FORMATS_DIFFER = error(
            "image-formats-differ",
            "an atomic needs an image of one channel, but '%s' is also given images of other formats;"
                    + " write a function for each format");
    Problem HANDLE_IN_STRUCT = error(
            "handle-in-struct",
            "'%s' holds a sampler or image in a struct, which has no register of its own; declare it apart");
    Problem NEWER_SHADER_MODEL =
            warning("newer-shader-model", "%s compiles for Vulkan, but Direct3D needs Shader Model %s for it");
    Problem NEWER_PROFILE = warning("newer-profile", "DXC compiles %s only with a profile of Shader Model %s or later");
    Problem DIRECT3D_ONLY = warning("direct3d-only", "%s compiles for Direct3D, but not to SPIR-V with DXC");
    Problem VULKAN_ONLY = warning("vulkan-only", "Direct3D does not have %s, so this port serves only Vulkan");
    Problem SHADER_RECORD_REGISTER = note(
            "shader-record-register",
            "for Direct3D, the local root signature must give '%s' as root constants at register b0, space%s");
    Problem IDLE_QUERY = error("idle-query", "Direct3D rejects a ray query in a shader that never uses one");
    Problem RECORD_LENGTH_ASSUMED = warning(
            "record-length-assumed",
            "HLSL's shader record has no array without a length, so '%s' gets %s elements, which fill the 4096 bytes that Direct3D allows");
    Problem MESH_OUTPUTS_BUFFERED = note(
            "mesh-outputs-buffered",
            "%s, so the port builds outputs in %s bytes of shared memory and copies them out at the end");
    Problem HALF_WORD_STORE = warning(
            "half-word-store",
            "for SPIR-V, DXC stores 16 bits of a raw buffer by rewriting their whole word, which races with another"
                    + " invocation's store to the other half");
    Problem SPECIALIZATION_FROZEN = warning(
            "specialization-frozen",
            "the host can no longer specialize '%s', since %s; define a macro of its name when compiling the port, or port with --specialize");
    Problem SPECIALIZATIONS_FROZEN = warning(
            "specialization-frozen",
            "the host can no longer specialize %s; define macros of their names when compiling the port, or port with --specialize");
    Problem SPECIALIZATIONS_VULKAN_ONLY = note(
            "specialization-vulkan-only",
            "specialization constants exist only in SPIR-V: for Direct3D, %s have their defaults unless macros of their names are defined");
    Problem SPECIALIZATION_BUILT_IN = warning(
            "specialization-frozen",
            "the port is written for the default of '%s' alone, since %s; for another value, port with --specialize");
    Problem SPECIALIZATION_VULKAN_ONLY = note(
            "specialization-vulkan-only",
            "specialization constants exist only in SPIR-V: for Direct3D, '%s' has its default unless a macro of its name is defined");
    Problem REGISTER_MOVED = warning("register-moved", "for Direct3D, '%s' is at register %s, since %s");
    Problem PUSH_CONSTANTS_REPACKED = note(
            "push-constants-repacked",
            "'%s' is declared as words, since Direct3D would place its members elsewhere; the host's bytes stay the same");
    Problem NO_SUCH_REGISTER = error(
            "no-such-register",
            "this Shader Model has no register b%s in space%s for the push constants; choose another");
    Problem GROUP_COUNT_BUFFER = warning(
            "group-count-buffer",
            "HLSL has no gl_NumWorkGroups: the host must bind the dispatch's three group counts as a constant buffer at"
                    + " binding %s of set 0; --bind gl_NumWorkGroups=SET:BINDING gives it one place in every shader");
    Problem GROUP_COUNT_BINDING_TAKEN = error(
            "group-count-binding-taken",
            "the group counts cannot have binding %s, which '%s' has; choose another with --bind");
    Problem SUBGROUP_INDEX_ASSUMED = warning(
            "subgroup-index-assumed",
            "HLSL has no %s; the port takes waves to be filled in the order of SV_GroupIndex, which Direct3D does not"
                    + " promise");
    Problem SUBGROUP_WAIT_IS_FENCE = warning(
            "subgroup-wait-is-fence",
            "HLSL cannot wait for a wave; the port keeps the fence, and relies on a wave's lanes running in step");
    Problem CUBE_IMAGE_AS_ARRAY = warning(
            "cube-image-as-array", "HLSL has no cube images: the host must bind '%s' as a 2D array of its faces");
    Problem RECTANGLE_AS_2D =
            warning("rectangle-as-2d", "HLSL has no rectangle textures: the host must bind '%s' as a 2D texture");
    Problem INTEGER_LOOKUP_AT_BASE_LEVEL = warning(
            "integer-lookup-at-base-level",
            "sampling an integer texture needs Shader Model 6.7; the port gathers the nearest texel of the first level");
    Problem BEYOND_DIRECT3D = warning("beyond-direct3d", "Direct3D allows at most %s, and this makes %s; %s");
    Problem ENDLESS_LOOP = warning(
            "endless-loop",
            "nothing in this loop can end it, and DXC refuses a loop that it finds endless; give it an exit");
    Problem OPTIONAL_FEATURE = warning("optional-feature", "%s needs a Direct3D 11 device with %s");
    Problem HELPER_LANES_LEFT_OUT = warning(
            "helper-lanes-left-out",
            "Direct3D leaves helper invocations out of subgroup operations, and their results there are undefined; port"
                    + " with --shader-model 6.7 or later to include them");
    Problem UNROLL_DROPPED = note(
            "unroll-dropped",
            "the port leaves out [[unroll]], since DXC refuses [unroll] on a loop that it cannot count");
    Problem NEEDS_16_BIT_FLAG =
            note("needs-16-bit-flag", "the port has 16-bit types: compile it with -enable-16bit-types");
    Problem NAME_DROPPED = note("name-dropped", "the port does not keep the name '%s', since %s");
    Problem COUNTER_AS_RAW_BUFFER =
            note("counter-as-raw-buffer", "the host must bind the atomic counter '%s' as a raw storage buffer");
}
