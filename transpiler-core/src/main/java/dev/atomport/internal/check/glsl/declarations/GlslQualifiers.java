package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.Stage;
import dev.atomport.internal.check.ImageFormats;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslUnsupported;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.TypeSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The qualifiers and layout of one declaration (4.3, 4.4), sorted by what they say. */
public final class GlslQualifiers {
    private static final String ORDERS = "row_major column_major";
    private static final String PACKINGS = "std140 std430 scalar shared packed";

    private final GlslContext context;
    private final List<AttributeSyntax> layout;
    private final List<String> names;
    private final Set<Qualifier> flags = EnumSet.noneOf(Qualifier.class);
    private String storage = "";
    private boolean nonUniform;

    GlslQualifiers(GlslContext context, TypeSyntax type) {
        this(context, type.qualifiers(), type.attributes());
    }

    GlslQualifiers(GlslContext context, List<Token> words, List<AttributeSyntax> layout) {
        this.context = context;
        this.layout = layout;
        this.names = new ArrayList<>(layout.size());
        for (int i = 0; i < layout.size(); i++) {
            names.add(nameOf(layout.get(i)));
        }
        for (Token word : words) {
            read(word);
        }
    }

    private void read(Token word) {
        switch (word.text()) {
            case "in", "out", "inout", "uniform", "buffer", "shared" -> store(word.text(), word);
            case "rayPayloadEXT",
                    "rayPayloadInEXT",
                    "callableDataEXT",
                    "callableDataInEXT",
                    "hitAttributeEXT",
                    "taskPayloadSharedEXT" -> store(word.text(), word);
            case "attribute" -> store("in", word);
            case "varying" ->
                store(context.stage == Stage.FRAGMENT ? "in" : context.stage == Stage.VERTEX ? "out" : "", word);
            case "const" -> flags.add(Qualifier.CONST);
            case "precise" -> flags.add(Qualifier.PRECISE);
            case "invariant" -> flags.add(Qualifier.INVARIANT);
            case "coherent", "devicecoherent", "queuefamilycoherent", "shadercallcoherent" -> {
                flags.add(Qualifier.COHERENT);
                flags.remove(Qualifier.NON_PRIVATE);
            }
            case "workgroupcoherent" -> flags.addAll(List.of(Qualifier.COHERENT, Qualifier.WORKGROUP_COHERENT));
            case "subgroupcoherent" -> flags.addAll(List.of(Qualifier.COHERENT, Qualifier.SUBGROUP_COHERENT));
            case "nonprivate" -> {
                // Every form of coherent implies it.
                if (flags.add(Qualifier.COHERENT)) {
                    flags.add(Qualifier.NON_PRIVATE);
                }
            }
            case "volatile" -> flags.add(Qualifier.VOLATILE);
            case "restrict" -> flags.add(Qualifier.RESTRICT);
            case "readonly" -> flags.add(Qualifier.READ_ONLY);
            case "writeonly" -> flags.add(Qualifier.WRITE_ONLY);
            case "lowp" -> flags.add(Qualifier.LOW_PRECISION);
            case "mediump" -> flags.add(Qualifier.MEDIUM_PRECISION);
            case "highp" -> flags.add(Qualifier.HIGH_PRECISION);
            case "flat" -> flags.add(Qualifier.FLAT);
            case "noperspective" -> flags.add(Qualifier.NO_PERSPECTIVE);
            case "centroid" -> flags.add(Qualifier.CENTROID);
            case "sample" -> flags.add(Qualifier.SAMPLE);
            case "patch" -> flags.add(Qualifier.PATCH);
            case "perprimitiveEXT" -> flags.add(Qualifier.PER_PRIMITIVE);
            case "pervertexEXT", "pervertexNV" -> flags.add(Qualifier.PER_VERTEX);
            case "nonuniformEXT" -> nonUniform = true;
            case "smooth", "nontemporal", "layout" -> {}
            case "subroutine" ->
                throw GlslCheckProblem.UNSUPPORTED.refuse(
                        Origin.of(word), "a subroutine", "HLSL has none; switch on a uniform instead");
            default -> throw GlslUnsupported.qualifier(word);
        }
    }

    private void store(String kind, Token word) {
        if (storage.isEmpty()) {
            storage = kind;
        } else if ((storage + kind).equals("inout") || (kind + storage).equals("inout")) {
            storage = "inout";
        } else if (!kind.isEmpty()) {
            throw GlslCheckProblem.MISPLACED.refuse(
                    Origin.of(word), "'" + word.text() + "' cannot follow '" + storage + "'");
        }
    }

    /** One of {@code in out inout uniform buffer shared}, the word for a payload, or the empty string. */
    String storage() {
        return storage;
    }

    public Set<Qualifier> flags() {
        return flags;
    }

    boolean isNonUniform() {
        return nonUniform;
    }

    public List<AttributeSyntax> layout() {
        return layout;
    }

    /** A layout qualifier's name, in which letter case does not count. */
    public static String nameOf(AttributeSyntax entry) {
        return entry.name().toLowerCase(Locale.ROOT);
    }

    /** Whether a word is one of some that blanks separate. */
    private static boolean isAmong(String word, String words) {
        for (int at = words.indexOf(word); at >= 0 && !word.isEmpty(); at = words.indexOf(word, at + 1)) {
            int end = at + word.length();
            if ((at == 0 || words.charAt(at - 1) == ' ') && (end == words.length() || words.charAt(end) == ' ')) {
                return true;
            }
        }
        return false;
    }

    /** The last layout qualifier that has one of some names. */
    private @Nullable AttributeSyntax last(String wanted) {
        for (int i = layout.size() - 1; i >= 0; i--) {
            if (isAmong(names.get(i), wanted)) {
                return layout.get(i);
            }
        }
        return null;
    }

    /** Whether no later layout qualifier of the same name overrides the one at this position. */
    boolean isLast(int position) {
        return names.lastIndexOf(names.get(position)) == position;
    }

    boolean has(String name) {
        return names.contains(name);
    }

    /** The checked constant that a layout qualifier is set to, if it is there. */
    @Nullable
    Expr value(String name) {
        int position = names.lastIndexOf(name);
        return position < 0 ? null : value(layout.get(position));
    }

    Expr value(AttributeSyntax entry) {
        if (entry.arguments().size() != 1) {
            throw GlslCheckProblem.LAYOUT.refuse(entry.origin(), entry.name(), "needs a value");
        }
        Expr value = context.expressions.check(entry.arguments().get(0));
        GlslConversions.constant(value, "'" + entry.name() + "'", 0, Integer.MAX_VALUE);
        return value;
    }

    /** A layout qualifier's number, or -1. */
    int number(String name) {
        return numberOf(value(name));
    }

    static int numberOf(@Nullable Expr value) {
        return value == null ? -1 : (int) Constants.integer(value).orElseThrow();
    }

    @Nullable
    MatrixOrder order() {
        AttributeSyntax entry = last(ORDERS);
        if (entry == null) {
            return null;
        }
        return nameOf(entry).equals("row_major") ? MatrixOrder.ACROSS_VECTORS : MatrixOrder.BY_VECTOR;
    }

    /** The stated packing, or null; {@code usual} stands in for the two that a driver chooses. */
    @Nullable
    Packing packing(Packing usual) {
        AttributeSyntax entry = last(PACKINGS);
        if (entry == null) {
            return null;
        }
        return switch (nameOf(entry)) {
            case "std140" -> Packing.STD140;
            case "std430" -> Packing.STD430;
            case "scalar" -> Packing.SCALAR;
            default -> {
                context.diagnostics.report(
                        GlslCheckProblem.DRIVER_LAYOUT,
                        entry.origin(),
                        entry.name(),
                        usual.name().toLowerCase(Locale.ROOT));
                yield usual;
            }
        };
    }

    /** The stated image format, or null. */
    @Nullable
    String format() {
        String format = null;
        for (String name : names) {
            format = ImageFormats.exists(name) ? name : format;
        }
        return format;
    }

    /**
     * Refuses every layout qualifier but some, so that none is passed over unread.
     *
     * @param allowed their names, separated by blanks; {@code ORDER}, {@code PACKING} and {@code FORMAT} stand for all of their kind
     */
    public void allowLayout(String allowed) {
        for (int i = 0; i < layout.size(); i++) {
            AttributeSyntax entry = layout.get(i);
            String name = names.get(i);
            if (name.startsWith("xfb_")) {
                dropTransformFeedback(entry);
            } else if (!isAmong(name, allowed) && !isAmong(kindOf(name), allowed)) {
                throw GlslCheckProblem.LAYOUT.refuse(
                        entry.origin(), entry.name(), "is not supported on this declaration");
            }
        }
    }

    private static String kindOf(String name) {
        return isAmong(name, ORDERS)
                ? "ORDER"
                : isAmong(name, PACKINGS) ? "PACKING" : ImageFormats.exists(name) ? "FORMAT" : "";
    }

    void dropTransformFeedback(AttributeSyntax entry) {
        context.diagnostics.report(
                GlslCheckProblem.DROPPED,
                entry.origin(),
                "'" + entry.name() + "'",
                "in Direct3D the host describes stream output");
    }
}
