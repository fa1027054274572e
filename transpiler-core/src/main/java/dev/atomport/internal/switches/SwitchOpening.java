package dev.atomport.internal.switches;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The lines that come before a switch is first tested: its default, and an {@code #error} for values not ported. */
final class SwitchOpening {
    /** glslang pastes in a condition only within a macro's argument. */
    private static final String PASTING = """
            // A condition compares only numbers, so each name that a switch can stand for gets one.
            #define ATOMPORT_PASTE(a, b) a##b
            #define ATOMPORT_EXPAND(x) x
            #define ATOMPORT_NUMBER(a, b) ATOMPORT_EXPAND(ATOMPORT_PASTE(a, b))
            """;

    private final Switch subject;
    private final String name;
    private final List<SwitchValue> values;
    private final List<String> blocks = new ArrayList<>();

    private SwitchOpening(Switch subject) {
        this.subject = subject;
        name = subject.name;
        values = subject.definedSettings();
    }

    /** Each block is one line of the port, so that nothing comes between its directives. */
    static List<Line> of(Switch subject, SourceBranches source, @Nullable Span place, boolean es) {
        SwitchOpening opening = new SwitchOpening(subject);
        if (es && subject.hasNames()) {
            opening.followFlags();
        } else if (subject.kind() == Switch.Kind.NAMES) {
            opening.giveDefault(source);
            opening.deriveFlags();
        } else {
            opening.giveDefault(source);
            opening.refuseOtherValues();
        }
        return opening.blocks.stream()
                .map(text -> new Line(text, place, 1, null))
                .toList();
    }

    /** For a switch that the source changes: notes what it was given, in those of its flags that the port tests. */
    static List<Line> flags(Switch subject, Set<String> tested) {
        List<Line> lines = new ArrayList<>();
        Switch.Kind kind = subject.kind();
        for (SwitchValue value : subject.settings()) {
            if ((!value.isDefined() || kind == Switch.Kind.NUMBERS) && tested.contains(subject.flagFor(value))) {
                String defined = "defined(" + subject.name + ")";
                String test = value.isDefined()
                        ? defined + " && " + subject.name + " == " + value.inCondition()
                        : "!" + defined;
                lines.add(Line.of(Conditions.opening(test) + "\n#define " + subject.flagFor(value) + "\n#endif", 1));
            }
        }
        return lines;
    }

    /** Leaves the macros for pasting to the first opening that has them. Every configuration passes every opening. */
    static void pasteOnce(List<Line> lines) {
        boolean defined = false;
        for (int i = 0; i < lines.size(); i++) {
            String text = lines.get(i).text();
            if (defined && text.startsWith(PASTING)) {
                lines.set(
                        i,
                        lines.get(i).withText(text.substring(PASTING.length()).strip()));
            }
            defined |= text.startsWith(PASTING);
        }
    }

    static String error(String condition, String message) {
        return Conditions.opening(condition) + "\n#error " + message + "\n#endif";
    }

    private void giveDefault(SourceBranches source) {
        SwitchValue value = subject.fallback;
        Span place = subject.fallbackAt;
        if (value == null || place == null) {
            return;
        }
        SourceOutline.IfBranch branch = Objects.requireNonNull(source.at(place));
        SourceOutline.Directive closing = Objects.requireNonNull(branch.group.closing);
        String written = Line.plain(place.file().text().substring(branch.opening.start(), closing.end()));
        boolean respelled = !Lexer.spellings(written).containsAll(Lexer.spellings(value.text()));
        blocks.add(respelled ? "#ifndef " + name + "\n#define " + name + " " + value.text() + "\n#endif" : written);
    }

    private void refuseOtherValues() {
        String undefined = subject.alwaysDefined ? "!defined(" + name + ")" : "";
        if (subject.isClosed() && subject.kind() == Switch.Kind.NUMBERS) {
            StringJoiner others = new StringJoiner(" && ");
            if (subject.mayBeUndefined()) {
                others.add("defined(" + name + ")");
            }
            values.forEach(value -> others.add(name + " != " + value.inCondition()));
            blocks.add(
                    error(undefined.isEmpty() ? others.toString() : undefined + " || (" + others + ")", portedFor()));
        } else if (!undefined.isEmpty()) {
            blocks.add(error(undefined, portedFor()));
        }
    }

    /** OpenGL ES cannot paste, so the build gives the flag. If it gives another value too, the redefinition is an error. */
    private void followFlags() {
        StringJoiner text = new StringJoiner(
                "\n#elif ", "// OpenGL ES cannot compare names, so a flag chooses " + name + ".\n#if ", "");
        for (SwitchValue value : values) {
            text.add(("defined(" + subject.flagFor(value) + ")\n#define " + name + " " + value.text()).strip());
        }
        SwitchValue fallback = subject.fallback;
        String refusal = "\n#error define one of " + subject.flags();
        blocks.add(text
                + (fallback == null && subject.alwaysDefined ? "\n#else" : "\n#elif defined(" + name + ")")
                + refusal
                + (fallback == null
                        ? ""
                        : "\n#else\n#define " + subject.flagFor(fallback) + "\n#define " + name + " " + fallback.text())
                + "\n#endif");
    }

    /** A condition compares only numbers, so each name gets one, which pasting finds. */
    private void deriveFlags() {
        StringJoiner text = new StringJoiner("\n");
        StringJoiner tests = new StringJoiner("\n#elif ");
        if (values.contains(SwitchValue.EMPTY)) {
            // It comes first, since the other tests are no expressions without a value.
            tests.add("(0 - " + name + " - 1) == 1 && (" + name + " + 0) == 0\n#define "
                    + subject.flagFor(SwitchValue.EMPTY));
        }
        boolean hasNames = values.stream().anyMatch(SwitchValue::isName);
        List<SwitchValue> numbered = new ArrayList<>();
        for (SwitchValue value : values) {
            // Any name compares equal to 0.
            if (value.isName() || (hasNames && value.number().orElse(1) == 0)) {
                numbered.add(value);
            } else if (!value.equals(SwitchValue.EMPTY)) {
                tests.add(name + " == " + value.inCondition() + "\n#define " + subject.flagFor(value));
            }
        }
        if (hasNames) {
            text.add(PASTING);
        }
        for (int i = 0; i < numbered.size(); i++) {
            text.add("#define " + name + "_NUMBER_" + numbered.get(i).inCondition() + " " + (i + 1));
            tests.add("ATOMPORT_NUMBER(" + name + "_NUMBER_, " + name + ") == " + (i + 1) + "\n#define "
                    + subject.flagFor(numbered.get(i)));
        }
        // An undefined switch is pasted to a name that has no number.
        boolean asksFirst = subject.mayBeUndefined() || !hasNames;
        if (asksFirst) {
            text.add("#if !defined(" + name + ")" + (subject.mayBeUndefined() ? "" : "\n#error " + portedFor()));
        }
        blocks.add(text + (asksFirst ? "\n#elif " : "\n#if ") + tests + "\n#else\n#error " + portedFor() + "\n#endif");
    }

    private String portedFor() {
        return name + " was ported for "
                + String.join(
                        ", ",
                        values.stream()
                                .map(value -> value.text().isBlank() ? "an empty value" : value.text())
                                .toList());
    }
}
