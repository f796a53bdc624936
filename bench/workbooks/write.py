"""Fills in week.xlsx, and writes its results anew, with the libraries that scripts use."""
import datetime
import openpyxl, pandas, xlsxwriter
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.worksheet.table import Table

RESULTS = [4.2, 1.234, 0.1 + 0.2, 7]

book = openpyxl.load_workbook('week.xlsx')
sheet = book.active
for row, result in enumerate(RESULTS, 2):
    sheet.cell(row, 5, result)
sheet['E2'].comment = Comment('Measured twice', 'Lab')
sheet.add_table(Table(displayName='Week', ref='A1:F5'))
chart = BarChart()
chart.add_data(Reference(sheet, 5, 2, 5, 5))
sheet.add_chart(chart, 'H2')
book.create_chartsheet('Chart').add_chart(BarChart())
book.save('openpyxl.xlsx')
sheet['E2'] = '=2*2.1'
book.save('openpyxl-formula.xlsx')
book.iso_dates = True
sheet['E2'] = datetime.datetime(2026, 2, 4)
book.save('openpyxl-date.xlsx')

frame = pandas.read_excel('week.xlsx', dtype={'code': str})
frame['adhesion (MPa)'] = RESULTS
# pandas would write this text as a formula. An empty cell means as asked.
frame.loc[frame['code'] == '=1+1', 'code'] = None
for engine in ['openpyxl', 'xlsxwriter']:
    frame.to_excel(f'pandas-{engine}.xlsx', engine=engine)

with xlsxwriter.Workbook('xlsxwriter-formula.xlsx', {'constant_memory': True}) as book:
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ['id', 'adhesion'])
    sheet.write_row(1, 0, [0, '=2*2.1'])
