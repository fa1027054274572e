package dev.atomport.internal.check.annotations;

import static dev.atomport.internal.check.annotations.Annotations.Fate.DROPPED;
import static dev.atomport.internal.check.annotations.Annotations.Fate.MEANINGLESS;
import static dev.atomport.internal.check.annotations.Annotations.Fate.READ;
import static dev.atomport.internal.check.annotations.Annotations.Place.BLOCK;
import static dev.atomport.internal.check.annotations.Annotations.Place.FUNCTION;
import static dev.atomport.internal.check.annotations.Annotations.Place.GLOBAL;
import static dev.atomport.internal.check.annotations.Annotations.Place.LAYOUT;
import static dev.atomport.internal.check.annotations.Annotations.Place.LOCAL;
import static dev.atomport.internal.check.annotations.Annotations.Place.MEMBER;
import static dev.atomport.internal.check.annotations.Annotations.Place.PARAMETER;
import static dev.atomport.internal.check.annotations.Annotations.Place.PRAGMA;
import static dev.atomport.internal.check.annotations.Annotations.Place.STATEMENT;

import dev.atomport.Language;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What becomes of each qualifier, attribute and pragma, by where it stands: a checker ports it, or it means nothing to
 * a port. {@link AnnotationAudit} reports all others, so that none is dropped in silence. Semantics are not
 * here: each is ported or refused.
 */
public final class Annotations {
    /** Where an annotation stands. */
    public enum Place {
        GLOBAL,
        /** Of a struct, a block or a constant buffer. */
        MEMBER,
        PARAMETER,
        LOCAL,
        /** A function or its result. */
        FUNCTION,
        /** A constant buffer or an interface block as a whole. */
        BLOCK,
        STATEMENT,
        PRAGMA,
        /** Within {@code layout(...)}, whose checkers refuse what they do not know. */
        LAYOUT
    }

    /** What becomes of an annotation at a place. */
    public enum Fate {
        /** Its checker gives it a meaning, or a diagnostic of its own. */
        READ,
        MEANINGLESS,
        /** It matters to the source's compiler, and the port cannot say it. */
        DROPPED,
        /** The source's compiler ignores or rejects it there. */
        UNKNOWN
    }

    private static final Annotations HLSL = hlsl();
    private static final Annotations GLSL = glsl();

    private final Map<String, Map<Place, Fate>> fates = new HashMap<>();

    private Annotations() {}

    public static Annotations of(Language language) {
        return language == Language.HLSL ? HLSL : GLSL;
    }

    /** The fate of a qualifier, of an attribute in brackets, or of a pragma by its first word; in lower case. */
    public Fate fate(String word, Place place) {
        return fates.getOrDefault(word, Map.of()).getOrDefault(place, Fate.UNKNOWN);
    }

    public Set<String> words() {
        return new TreeSet<>(fates.keySet());
    }

    private void add(Fate fate, String words, Place... places) {
        for (String word : words.split(" ", -1)) {
            Map<Place, Fate> byPlace = fates.get(word);
            if (byPlace == null) {
                byPlace = new HashMap<>();
                fates.put(word, byPlace);
            }
            for (Place place : places) {
                byPlace.put(place, fate);
            }
        }
    }

    private static Annotations hlsl() {
        Annotations table = new Annotations();
        table.add(READ, "const precise globallycoherent", GLOBAL, LOCAL, PARAMETER);
        table.add(READ, "precise globallycoherent", MEMBER, FUNCTION);
        table.add(READ, "static", GLOBAL, LOCAL, MEMBER, FUNCTION);
        table.add(READ, "typedef", GLOBAL, LOCAL, MEMBER);
        table.add(READ, "row_major column_major", GLOBAL, MEMBER);
        table.add(READ, "groupshared", GLOBAL, PARAMETER);
        table.add(READ, "out inout point line lineadj triangle triangleadj indices vertices primitives", PARAMETER);
        table.add(READ, "payload", PARAMETER);
        table.add(READ, "nointerpolation noperspective centroid sample", MEMBER, PARAMETER, FUNCTION);
        table.add(READ, "[vk::location] [vk::index] [vk::builtin]", MEMBER, PARAMETER, FUNCTION);
        table.add(READ, "[vk::binding] [vk::counter_binding] [vk::push_constant] [vk::constant_id]", GLOBAL);
        table.add(READ, "[vk::input_attachment_index] [vk::image_format]", GLOBAL);
        table.add(READ, "cbuffer tbuffer [vk::binding]", BLOCK);
        table.add(READ, "[vk::shader_record_ext] [vk::shader_record_nv]", GLOBAL, BLOCK);
        table.add(READ, "[vk::offset]", MEMBER);
        table.add(READ, "[vk::ext_decorate] [vk::ext_capability] [vk::ext_extension]", MEMBER, PARAMETER);
        table.add(READ, "[unroll] [loop] [branch] [flatten]", STATEMENT);
        table.add(READ, "[shader] [numthreads] [earlydepthstencil] [vk::post_depth_coverage] [instance]", FUNCTION);
        table.add(READ, "[maxvertexcount] [domain] [partitioning] [outputtopology] [outputcontrolpoints]", FUNCTION);
        table.add(READ, "[patchconstantfunc] [rootsignature] [wavesize] [clipplanes] [groupsharedlimit]", FUNCTION);
        table.add(READ, "[waveopsincludehelperlanes]", FUNCTION);
        table.add(READ, "pack_matrix push_macro pop_macro once", PRAGMA);

        // What holds anyway.
        table.add(MEANINGLESS, "in uniform", PARAMETER);
        table.add(MEANINGLESS, "uniform extern", GLOBAL, MEMBER);
        table.add(MEANINGLESS, "linear center", MEMBER, PARAMETER, FUNCTION);
        table.add(MEANINGLESS, "const", MEMBER, FUNCTION);
        table.add(MEANINGLESS, "[vk::combinedimagesampler]", GLOBAL);
        table.add(MEANINGLESS, "[vk::aliased_pointer]", GLOBAL, MEMBER, PARAMETER, LOCAL);
        // Only memory has a matrix order, and only a texel a normalised range.
        table.add(MEANINGLESS, "row_major column_major", PARAMETER, LOCAL, FUNCTION);
        table.add(MEANINGLESS, "unorm snorm", GLOBAL, MEMBER, PARAMETER, LOCAL, FUNCTION);
        // Linkage, effects, and what DXC parses and ignores.
        table.add(MEANINGLESS, "inline export constexpr [noinline] [experimental] [wavesensitive]", FUNCTION);
        table.add(MEANINGLESS, "shared volatile inline", GLOBAL, LOCAL);
        table.add(MEANINGLESS, "[maybe_unused]", GLOBAL, MEMBER, PARAMETER, LOCAL, FUNCTION);
        // Hints to the optimiser, which change no result.
        table.add(MEANINGLESS, "[fastopt] [allow_uav_condition] [forcecase] [call]", STATEMENT);
        table.add(MEANINGLESS, "[maxtessfactor]", FUNCTION);
        table.add(MEANINGLESS, "unroll nounroll optimize", PRAGMA);
        // Unity's list of entry points, which has chosen the options by now.
        table.add(MEANINGLESS, "kernel", PRAGMA);
        // Messages, and marks for editors.
        table.add(MEANINGLESS, "warning message dxc clang gcc region endregion", PRAGMA);

        table.add(DROPPED, "reordercoherent", GLOBAL, MEMBER, PARAMETER, LOCAL, FUNCTION);
        table.add(DROPPED, "pack def", PRAGMA);
        return table;
    }

    private static Annotations glsl() {
        Annotations table = new Annotations();
        String coherent = "coherent devicecoherent queuefamilycoherent workgroupcoherent subgroupcoherent nonprivate"
                + " shadercallcoherent";
        table.add(READ, "in out uniform buffer shared", GLOBAL, BLOCK);
        table.add(READ, "attribute varying inout", GLOBAL);
        table.add(READ, "raypayloadext raypayloadinext callabledataext callabledatainext", GLOBAL, BLOCK);
        table.add(READ, "hitattributeext taskpayloadsharedext", GLOBAL, BLOCK);
        table.add(READ, "const", GLOBAL, LOCAL, PARAMETER);
        table.add(READ, "out inout", PARAMETER);
        table.add(READ, "precise", GLOBAL, MEMBER, PARAMETER, LOCAL, FUNCTION, BLOCK);
        table.add(
                READ,
                "invariant flat noperspective centroid sample patch perprimitiveext pervertexext pervertexnv",
                GLOBAL,
                MEMBER,
                BLOCK);
        table.add(READ, coherent + " volatile readonly", GLOBAL, MEMBER, BLOCK);
        table.add(READ, coherent + " volatile", PARAMETER, LOCAL);
        table.add(READ, "nonuniformext", GLOBAL, LOCAL, PARAMETER, FUNCTION);
        table.add(READ, "[unroll] [loop] [dont_unroll] [flatten] [branch] [dont_flatten]", STATEMENT);
        table.add(READ, "shader_stage stdgl once", PRAGMA);

        // What holds anyway.
        table.add(MEANINGLESS, "in", PARAMETER);
        table.add(MEANINGLESS, "in out uniform buffer", MEMBER);
        table.add(MEANINGLESS, "smooth", GLOBAL, MEMBER, BLOCK);
        table.add(MEANINGLESS, "const", FUNCTION);
        table.add(MEANINGLESS, "origin_upper_left depth_any", LAYOUT);
        // Promises that allow an early depth test.
        table.add(MEANINGLESS, "depth_greater depth_less depth_unchanged", LAYOUT);
        // Leave to be less exact or to reorder, which a port need not take.
        table.add(MEANINGLESS, "precision lowp mediump highp", GLOBAL, MEMBER, PARAMETER, LOCAL, FUNCTION);
        table.add(MEANINGLESS, "restrict writeonly nontemporal", GLOBAL, MEMBER, PARAMETER, BLOCK);
        table.add(MEANINGLESS, "readonly", PARAMETER);
        table.add(MEANINGLESS, "restrict", LOCAL);
        // Hints to the optimiser, which change no result.
        table.add(MEANINGLESS, "[dependency_infinite] [dependency_length] [min_iterations]", STATEMENT);
        table.add(MEANINGLESS, "[max_iterations] [iteration_multiple] [peel_count] [partial_count]", STATEMENT);
        table.add(MEANINGLESS, "[inline] [noinline] [export]", FUNCTION);
        table.add(MEANINGLESS, "optimize debug", PRAGMA);
        // How glslang spells the same meaning in SPIR-V.
        table.add(MEANINGLESS, "use_storage_buffer use_vulkan_memory_model use_variable_pointers", PRAGMA);
        table.add(MEANINGLESS, "use_replicated_composites glslang_binary_double_output", PRAGMA);
        table.add(MEANINGLESS, "region endregion", PRAGMA);

        table.add(DROPPED, "[subgroup_uniform_control_flow] [maximally_reconverges]", FUNCTION);
        table.add(DROPPED, "promote_uint32_indices shader_64bit_indexing", PRAGMA);
        return table;
    }
}
