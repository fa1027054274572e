<toolSet name="atomport">
  <tool name="Port this shader" showInMainMenu="true" showInEditor="true" showInProject="true" showInSearchPopup="false"
        disabled="false" useConsole="true" showConsoleOnStdOut="false" showConsoleOnStdErr="true" synchronizeAfterRun="true">
    <exec>
      <option name="COMMAND" value="atomport" />
      <option name="PARAMETERS" value="translate &quot;$FilePath$&quot; -o &quot;$ProjectFileDir$/ported/&quot; --diagnostics gcc" />
      <option name="WORKING_DIRECTORY" value="$ProjectFileDir$" />
    </exec>
    <filter>
      <option name="NAME" value="atomport" />
      <option name="REGEXP" value="$FILE_PATH$:$LINE$:$COLUMN$: (?:error|warning|note):" />
    </filter>
  </tool>
  <tool name="Port the selection" showInMainMenu="true" showInEditor="true" showInProject="false" showInSearchPopup="false"
        disabled="false" useConsole="true" showConsoleOnStdOut="true" showConsoleOnStdErr="true" synchronizeAfterRun="false">
    <exec>
      <option name="COMMAND" value="atomport" />
      <option name="PARAMETERS" value="translate &quot;$FilePath$&quot; --lines $SelectionStartLine$:$SelectionEndLine$ -o - --diagnostics gcc" />
      <option name="WORKING_DIRECTORY" value="$ProjectFileDir$" />
    </exec>
    <filter>
      <option name="NAME" value="atomport" />
      <option name="REGEXP" value="$FILE_PATH$:$LINE$:$COLUMN$: (?:error|warning|note):" />
    </filter>
  </tool>
</toolSet>
