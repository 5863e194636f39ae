<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$$-409]00\-0"days"_);[h]'/></numFmts><cellXfs><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>
