package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderFlags;
import dev.atomport.cli.usage.ArgumentFiles;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.FlagParser;
import dev.atomport.cli.usage.FlagValues;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UsageTest extends WorkspaceTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            tranlsate a.hlsl                            | did you mean 'translate'?
            translate a.hlsl --stgae compute            | did you mean '--stage'?
            translate a.hlsl -output b                  | did you mean '--output'?
            translate a.hlsl -enable-16bit-type         | did you mean '--enable-16bit-types'?
            translate a.hlsl --stage vertx              | did you mean 'vertex'?
            translate a.hlsl --encoding shift-jiz       | unknown encoding 'shift-jiz'
            translate a.hlsl -o                         | --output needs FILE
            translate a.hlsl --check=yes                | --check takes no value
            translate a.hlsl -D1x                       | needs the name of a macro
            translate a.hlsl -j0                        | from 1 to 1024
            translate a.hlsl --shader-model 4.0         | takes 5.0, or 6.0 to 6.9
            translate a.hlsl --glsl-version 451         | such as 310
            translate a.hlsl -fvk-t-shift 1             | needs N SPACE
            translate a.hlsl -fvk-t-shift -1 0          | not '-1'
            translate a.hlsl --bind words=3             | NAME=SET:BINDING
            translate a.hlsl --bind-register x0=0:1     | b, t, u or s
            translate a.hlsl -E f --all-entries -o d    | not both
            translate                                   | no input
            translate a.hlsl b.hlsl                     | need a directory
            translate a.hlsl --check                    | name one with -o
            translate - -o x --watch                    | cannot watch standard input
            validate a.hlsl --validator local --image x | --image goes with
            completion csh                              | bash, zsh or fish
            """)
    void wrongUsageIsExitTwoWithTheRemedy(String line, String message) {
        assertEquals("", work.run(line).expect(2).saying(message).out());
    }

    @Test
    void aWordThatResemblesNothingGetsNoSuggestion() {
        assertFalse(work.run("translate --zzzzzz").expect(2).err().contains("did you mean"));
    }

    @ParameterizedTest
    @EnumSource(Commands.class)
    void eachCommandHasHelpWhoseExamplesParse(Commands command) {
        CommandUsage usage = command.create().usage();
        String help = work.run(command.word() + " --help").expect(0).out();
        assertTrue(work.run("--help").expect(0).out().contains(command.summary()));
        assertFalse(usage.examples().isEmpty());
        for (String example : usage.examples()) {
            assertTrue(help.contains(example));
            List<String> words = List.of(example.split(" "));
            new FlagParser(usage.flags()).parse(words.subList(2, words.size()));
        }
    }

    @Test
    void valuesMayBeJoinedOrSeparate() {
        FlagValues flags = new FlagParser(new TranslateCommand().usage().flags())
                .parse(List.of(
                        "-DA=x=y",
                        "-D",
                        "B=-1",
                        "-DC=\"q\"",
                        "-Iinc",
                        "a",
                        "-I",
                        "in c",
                        "-Wno-some-code",
                        "-fvk-u-shift",
                        "8",
                        "all",
                        "-",
                        "--",
                        "-b"));
        assertEquals(List.of("A=x=y", "B=-1", "C=\"q\""), flags.all(ShaderFlags.DEFINE));
        assertEquals(List.of("inc", "in c"), flags.all(ShaderFlags.INCLUDE));
        assertEquals(List.of("some-code"), flags.all(ShaderBatch.SILENCE));
        assertEquals(List.of("a", "-", "-b"), flags.operands());
    }

    @Test
    void argumentFilesHoldQuotedWordsCommentsAndBareNames() {
        work.write("it's here.hlsl", "");
        work.write("more", "-Ic:\\inc");
        work.write("args", "\uFEFF# a comment\r\n-o \"two words\" -DA=# # another\r\nit's here.hlsl\r\n@more");
        assertEquals(
                List.of("-o", "two words", "-DA=#", "it's here.hlsl", "-Ic:\\inc"),
                ArgumentFiles.expand(List.of("@args"), work.root, new ArrayList<>()));
    }

    @Test
    void faultyArgumentFilesAreReported() {
        work.write("loop", "@loop");
        work.write("open", "a\n\"b");
        work.run("translate @loop").expect(2).saying("without end");
        work.run("translate @open").expect(2).saying("open:2: a quote is not closed");
        work.run("translate @none").expect(3).saying("cannot read none: no such file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bash | source ./script; COMP_WORDS=(atomport translate --stage ge); COMP_CWORD=3; _atomport; echo $COMPREPLY | geometry
            bash | source ./script; COMP_WORDS=(atomport translate --depf); COMP_CWORD=2; _atomport; echo $COMPREPLY     | --depfile
            fish | source ./script; complete -C "atomport translate --stage ge"                                          | geometry
            zsh  | ZDOTDIR=$PWD; source ./script; echo $_comps[atomport]                                               | _atomport
            """)
    void theShellCompletes(String shell, String command, String expected) throws Exception {
        assumeTrue(Workspace.installed(shell), shell + " is not installed");
        work.write("script", work.run("completion " + shell).expect(0).out());
        String completed = work.start(shell, "-c", command).expect(0).out();
        assertTrue(completed.contains(expected), completed);
    }
}
