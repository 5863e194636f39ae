<workbook><workbookPr date1904='1'/><sheets><sheet name='a' id='0' state='hidden'/><sheet name='b' id='0'/></sheets></workbook>
