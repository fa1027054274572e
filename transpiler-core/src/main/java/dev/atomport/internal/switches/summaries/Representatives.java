package dev.atomport.internal.switches.summaries;

import dev.atomport.Language;
import dev.atomport.internal.print.files.Division;
import dev.atomport.internal.print.files.Part;
import dev.atomport.internal.print.macros.HeaderMacros;
import dev.atomport.internal.print.macros.MacroVerdict;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.switches.headers.ReachedTokens;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Qualifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The declarations of a header that a shader must read though it does not use them, by their
 * {@linkplain PortedParts#positionOf positions}. A summary says what the others need. It cannot say how they bear on the
 * shader's own declarations, nor whether they port alike in another stage or after other headers.
 */
final class Representatives {
    /** These functions and types port alike in every stage. */
    private static final Pattern ANY_STAGE = Pattern.compile(
            "(?:float|half|double|u?int|bool|min\\d+[a-z]+|[a-z]?\\d*(?:vec|mat))(?:\\d[\\dxt_]*)?|if|for|while|switch"
                    + "|return|break|continue|abs|sign|floor|ceil|round(?:Even)?|trunc|fract?|f?mod|min|max|clamp|saturate"
                    + "|mix|lerp|select|(?:smooth)?step|(?:r|inverse)?sqrt|rcp|pow|(?:exp|log)2?|a?(?:sin|cos|tan)2?"
                    + "|radians|degrees|dot|cross|length|distance|normalize|reflect|refract|mul|mad|fma|transpose|any|all"
                    + "|is(?:nan|inf)|(?:less|greater)Than(?:Equal)?|equal|not(?:Equal)?|as(?:u?int|float)(?:16)?"
                    + "|\\w+BitsTo\\w+|f16tof32|f32tof16|(?:un)?pack[A-Z]\\w+|bitfield\\w+");

    /** These need nothing of a shader that a summary does not have. */
    private static final Pattern SUMMARISED = Pattern.compile(
            "[iu]?(?:texture|texel|sampler|image|atomic)\\w*|Interlocked[A-Za-z]+|(?:Load|Store|Sample|Gather)\\w*"
                    + "|GetDimensions|nonuniformEXT|NonUniformResourceIndex");

    /** These mostly port otherwise in the fragment stage than in the rest. */
    private static final Pattern OF_FRAGMENTS =
            Pattern.compile("discard|clip|dd[xy]\\w*|dFd\\w+|fwidth\\w*|texture|Sample|gl_Frag\\w+");

    /** What every shader reads. */
    final NavigableSet<Long> always = new TreeSet<>();
    /** What the first in each other stage reads too. */
    final NavigableSet<Long> ofStage = new TreeSet<>();
    /** What rests on other headers, which the first to have other ports of those reads too. */
    final NavigableSet<Long> dependent = new TreeSet<>();

    /** Whether the header has anything that only the fragment stage can do as it is written. */
    boolean knowsFragments;

    private final HeaderCode code;
    private final PortedParts port;
    private final Language target;
    private final SummarisedResources resources;
    private final Set<Macro> macros = new HashSet<>();
    private final Set<String> sourceWords = new HashSet<>();
    private final Set<String> portWords = new HashSet<>();
    private final Set<String> views = new HashSet<>();
    private final Set<String> sizedTypes = new HashSet<>();
    private final Map<String, Integer> helpers = new HashMap<>();

    Representatives(HeaderCode code, SummarisedResources resources, Language target) {
        this.code = code;
        this.port = code.port;
        this.target = target;
        this.resources = resources;
        port.onDemand.values().forEach(all -> all.forEach(part -> helpers.merge(wishOf(part), 1, Integer::sum)));
        for (List<Part> brought : code.brought) {
            long position = PortedParts.positionOf(brought.get(0));
            brought.forEach(part -> survey(part, position));
        }
        findUsers(this::needsShader, true, always);
        findUsers(this::needsOtherHeader, false, dependent);
        for (Expansion lost : port.printed.lostUses()) {
            if (!lost.macro().name().file().isHeader()
                    && lost.outermost().site().file().equals(code.file())) {
                always.add(PortedParts.positionOf(port.source.tokens().get(lost.first())));
            }
        }
        for (Division.LeftOut each : port.printed.division().leftOut()) {
            if (each.text().file().equals(code.file())) {
                ofStage.add(PortedParts.positionAt(each.code()));
                dependent.add(PortedParts.positionAt(each.code()));
            }
        }
    }

    /** Chooses the declaration at a position if something that it brings is the first of its kind. */
    private void survey(Part part, long position) {
        List<Token> source = port.sourceOf(part);
        boolean needed = bearsOnShader(part, source) || !escapesCheckUnused(part);
        for (Part other : port.needsOf(part)) {
            needed |= port.isAddedView(other) && views.add(other.name());
        }
        for (Expansion use : port.usesAmong(source)) {
            needed |= macros.add(use.macro()) && needsUse(use.macro());
        }
        for (String word : newOperations(part.tokens(), portWords)) {
            needed |= part.declaration() instanceof Decl.Function
                    && !SUMMARISED.matcher(word).matches();
        }
        for (Token token : target == Language.HLSL ? part.tokens() : List.<Token>of()) {
            needed |= token.kind() == TokenKind.IDENTIFIER && isNewSizedType(token.text());
        }
        if (needed) {
            always.add(position);
        }
        for (String word : newOperations(source, sourceWords)) {
            ofStage.add(position);
            knowsFragments |= OF_FRAGMENTS.matcher(word).matches();
        }
    }

    /** Whether the last check of a port passes over a declaration that the port lacks. */
    private static boolean escapesCheckUnused(Part part) {
        List<String> spellings = new ArrayList<>();
        for (Token token : part.tokens()) {
            spellings.add(token.text());
            if (token.mark() == '{' && part.declaration() instanceof Decl.Function) {
                spellings.add("}");
                break;
            }
        }
        return spellings.isEmpty() || ReachedTokens.waitFor(part.name(), spellings);
    }

    /** What a type of 16 or 64 bits asks of an HLSL compiler or a device is said once, where it is first met. */
    private boolean isNewSizedType(String word) {
        int suffix = word.indexOf("_t");
        boolean sized = word.startsWith("16", suffix - 2) || word.startsWith("64", suffix - 2);
        return sized
                ? sizedTypes.add(word.substring(0, suffix))
                : (word.startsWith("double") || word.startsWith("min1")) && sizedTypes.add(word.substring(0, 4));
    }

    private static String wishOf(Part helper) {
        return Objects.requireNonNull(helper.declaration().symbol()).name();
    }

    private boolean bearsOnShader(Part part, List<Token> source) {
        Decl declaration = part.declaration();
        if (declaration instanceof Decl.Global global) {
            // The entry point may give it its value.
            return part.onDemand()
                    ? !global.variable().has(Qualifier.CONST)
                    : global.initialiser() == null && source.stream().anyMatch(token -> token.is("="));
        } else if (declaration instanceof Decl.Resource resource) {
            return part.onDemand() && !resources.hasHeap(resource);
        }
        // Helpers are named, and their calls printed, with regard to all their namesakes.
        return part.onDemand()
                ? helpers.getOrDefault(wishOf(part), 0) > 1
                : part.name().equals("main");
    }

    /** Whether it takes a use in the shader's own text to give a macro its definition. */
    private boolean needsUse(Macro macro) {
        if (!macro.name().file().isHeader()) {
            return macro.home() != Macro.Home.PREDEFINED;
        }
        return port.macros.verdictOn(macro) instanceof MacroVerdict.Kept kept
                && (kept.hoisted()
                        || !(macro.name().file().equals(code.file())
                                || HeaderMacros.needsNoUse(macro, kept.body(), target)));
    }

    /** The built-in functions, methods, variables and statements among some tokens that are not yet seen, nor for any stage. */
    private List<String> newOperations(List<Token> tokens, Set<String> seen) {
        List<String> found = new ArrayList<>(0);
        for (int i = 1; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            if (token.kind() != TokenKind.IDENTIFIER) {
                continue;
            }
            Token before = tokens.get(i - 1);
            char after = tokens.get(i + 1).mark();
            String word = token.text();
            boolean statement = after == ';' && (";{}):".indexOf(before.mark()) >= 0 || before.is("else"));
            if ((after == '(' || (after == '<' && before.is("::")) || statement || word.startsWith("gl_"))
                    && seen.add(word)
                    && (before.mark() == '.'
                            || !port.printed.division().names().globals().contains(word))
                    && !ANY_STAGE.matcher(word).matches()) {
                found.add(word);
            }
        }
        return found;
    }

    private boolean needsShader(Part part) {
        SourceFile file = part.file();
        return file != null && !file.isHeader();
    }

    private boolean needsOtherHeader(Part part) {
        for (Expansion use : port.usesAmong(port.sourceOf(part))) {
            if (!use.macro().name().file().equals(code.file())) {
                return true;
            }
        }
        return (!part.onDemand() || part.declaration().origin().exact())
                && !part.declaration().origin().first().site().file().equals(code.file());
    }

    /** Finds the declarations that need one which passes a test; with {@code directly}, through none but on-demand ones. */
    private void findUsers(Predicate<Part> test, boolean directly, Set<Long> into) {
        Set<Part> users = Collections.newSetFromMap(new IdentityHashMap<>());
        // What a declaration needs comes before it.
        for (Part part : port.printed.division().parts()) {
            if (!part.onDemand() && !code.file().equals(part.file())) {
                continue;
            }
            boolean uses = test.test(part);
            for (Part needed : uses ? List.<Part>of() : port.needsOf(part)) {
                boolean inside = needed.onDemand() || code.file().equals(needed.file());
                uses |= inside ? users.contains(needed) && (needed.onDemand() || !directly) : test.test(needed);
            }
            if (uses && users.add(part) && !part.onDemand()) {
                into.add(PortedParts.positionOf(part));
            }
        }
    }
}
