package dev.atomport.internal.switches;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives an HLSL compute shader one signature, with the thread's indices that any configuration reads. One that is not read
 * costs nothing, and the merge needs no condition round {@code void main(...)}.
 */
final class CommonSignature {
    private static final String INDEX =
            "u?int[23]? (\\w+) : (SV_(?:DispatchThreadID|GroupThreadID|GroupID|GroupIndex))";
    private static final Pattern PARAMETER = Pattern.compile(INDEX);
    private static final Pattern SIGNATURE = Pattern.compile("void main\\( ?(?<list>(?:" + INDEX + "(?:, )?)*) ?\\).*");

    private record Parameter(String text, String name, String semantic) {}

    private record Signature(int variant, Line line, int start, int end, List<Parameter> parameters) {}

    private CommonSignature() {}

    /** Changes nothing if a name would then stand for two things. */
    static void give(List<Variant> variants) {
        List<Signature> signatures = new ArrayList<>();
        for (int i = 0; i < variants.size(); i++) {
            Signature signature = signatureOf(i, variants.get(i));
            if (signature != null) {
                signatures.add(signature);
            }
        }
        signatures.sort(Comparator.comparingInt(each -> -each.parameters().size()));
        Map<String, Parameter> bySemantic = new LinkedHashMap<>();
        signatures.forEach(each -> each.parameters().forEach(own -> bySemantic.putIfAbsent(own.semantic(), own)));
        List<Parameter> all = List.copyOf(bySemantic.values());
        if (signatures.stream().allMatch(each -> canTake(each, all, variants.get(each.variant())))) {
            String list = String.join(", ", all.stream().map(Parameter::text).toList());
            for (Signature each : signatures) {
                if (!each.parameters().equals(all)) {
                    String text = each.line().text();
                    Line common =
                            each.line().withText(text.substring(0, each.start()) + list + text.substring(each.end()));
                    variants.set(each.variant(), variants.get(each.variant()).withSignature(each.line(), common));
                }
            }
        }
    }

    private static @Nullable Signature signatureOf(int number, Variant variant) {
        for (Line line : variant.pieces().own()) {
            Matcher match = line.text().startsWith("void main(") ? SIGNATURE.matcher(line.text()) : null;
            if (match != null && match.matches()) {
                String list = match.group("list");
                List<Parameter> parameters = PARAMETER
                        .matcher(list)
                        .results()
                        .map(each -> new Parameter(each.group(), each.group(1), each.group(2)))
                        .toList();
                return new Signature(number, line, match.start("list"), match.end("list"), parameters);
            }
        }
        return null;
    }

    private static boolean canTake(Signature signature, List<Parameter> all, Variant variant) {
        return all.containsAll(signature.parameters())
                && all.stream().map(Parameter::name).distinct().count() == all.size()
                && all.stream()
                        .filter(each -> !signature.parameters().contains(each))
                        .noneMatch(each -> mentions(variant, each.name()));
    }

    private static boolean mentions(Variant variant, String name) {
        Pattern word = Pattern.compile("\\b" + name + "\\b");
        return variant.configuration().defines().containsKey(name)
                || Stream.concat(
                                variant.pieces().own().stream(),
                                variant.pieces().readings().stream().flatMap(reading -> reading.lines().stream()))
                        .anyMatch(line -> line.text().contains(name)
                                && word.matcher(line.text()).find());
    }
}
