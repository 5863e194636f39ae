<Relationships><Relationship Id='0' Target='../xl/tabs/0.xml' Type='/worksheet'/><Relationship Id='b' Target='texts.xml' Type='/sharedStrings'/></Relationships>
