package dev.atomport.internal.switches.summaries;

import dev.atomport.Diagnostic;
import dev.atomport.Location;
import dev.atomport.internal.diagnostic.Provenance;
import dev.atomport.internal.print.PrintProblem;
import dev.atomport.internal.print.files.Part;
import dev.atomport.internal.print.macros.FixedMacros;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenKind;
import dev.atomport.internal.switches.MergeProblem;
import dev.atomport.internal.tree.Decl;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What is said about a header's code, and holds for any shader that has it. */
final class SummarisedDiagnostics {
    /** About the macros that it uses. */
    final List<Diagnostic> macroNotes = new ArrayList<>();
    /** About its declarations. */
    final List<Remark> remarks = new ArrayList<>();
    /** The positions of what else is said. That may hold only for a shader which uses the code, so each must read it. */
    final Set<Long> unsettled = new HashSet<>();

    private final SourceFile file;

    /** One with the offset of its place. */
    record Remark(int offset, Diagnostic diagnostic) {}

    SummarisedDiagnostics(HeaderCode code, SummarisedMacros macros, List<Diagnostic> all) {
        file = code.file();
        for (Diagnostic said : all) {
            Location place = said.location();
            // Another file can give itself the header's name with #line.
            boolean inHeader = place.file().equals(file.source().name())
                    && place.line() >= 1
                    && place.line() <= file.lineIndex(file.text().length()) + 1;
            if (macros.isDefinedAt(place)) {
                // One that points to a use elsewhere is about that alone.
                if (!FixedMacros.isFinding(said)
                        && Provenance.staysIn(file.source().name(), said)) {
                    macroNotes.add(said);
                }
            } else if (inHeader && said.code().equals(PrintProblem.MACRO_EXPANDED_HERE.code())) {
                macroNotes.add(said);
            } else if (inHeader && !MergeProblem.isAboutConditionals(said)) {
                add(new Remark(file.offsetOfLine(place.line() - 1) + place.column() - 1, said), code);
            }
        }
    }

    private void add(Remark remark, HeaderCode code) {
        boolean renames = remark.diagnostic().code().equals(PrintProblem.RENAMED.code());
        for (Part part : code.parts) {
            if (part.declaration() instanceof Decl.Function
                    && has(part, remark.offset())
                    && (renames ? mentionsNewName(part, remark.diagnostic()) : !code.port.isReached(part))) {
                remarks.add(remark);
                return;
            }
        }
        unsettled.add(PortedParts.positionAt(remark.offset()));
    }

    private boolean has(Part part, int offset) {
        Origin origin = part.declaration().origin();
        Span first = origin.first().site();
        return origin.exact()
                && first.offset() <= offset
                && offset <= origin.last().site().offset()
                && first.file().equals(file);
    }

    /** The copies of one function have the same place, and the header may have only some of them. */
    private static boolean mentionsNewName(Part part, Diagnostic renamed) {
        for (Token token : part.tokens()) {
            if (token.kind() == TokenKind.IDENTIFIER && renamed.message().contains("renamed '" + token.text() + "'")) {
                return true;
            }
        }
        return false;
    }
}
