<w><si><r><t>a</t></r></si><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c t="inlineStr"><is><t>b</t></is></c><c t="b"><v>1</v></c></row></sheetData></w>
