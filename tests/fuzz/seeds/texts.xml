<sst><si><r><t>_xD83D__xDE0A_</t></r></si></sst>
