"""Types into a workbook in headless LibreOffice, as a person in some locale would, and saves it in several formats.

Usage: type_in.py LOCALE FILE JOBS, where JOBS is JSON: [{ "cells": { "E2": "4,2" }, "hide": [3], "save": ["a.xlsx"] }]
"""
import json, os, pathlib, subprocess, sys, tempfile, time
import uno
from com.sun.star.beans import NamedValue, PropertyValue
from com.sun.star.connection import NoConnectException

FILTERS = {'.xlsx': 'Calc MS Excel 2007 XML', '.xls': 'MS Excel 97', '.ods': 'calc8', '.pdf': 'calc_pdf_Export'}
SETTINGS = """<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Setup/L10N">
<prop oor:name="ooSetupSystemLocale"><value>%s</value></prop></item></oor:items>"""


def url(path):
    return pathlib.Path(path).resolve().as_uri()


def options(**values):
    return [PropertyValue(Name=name, Value=value) for name, value in values.items()]


def encryption(password):
    data = (NamedValue('OOXPassword', password), NamedValue('CryptoType', 'Standard'))
    return {'EncryptionData': uno.Any('[]com.sun.star.beans.NamedValue', data)}


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext('com.sun.star.bridge.UnoUrlResolver', local)
    for _ in range(600):
        try:
            context = resolver.resolve(f'uno:{pipe}StarOffice.ComponentContext')
            return context.ServiceManager.createInstanceWithContext('com.sun.star.frame.Desktop', context)
        except NoConnectException:
            time.sleep(0.2)
    sys.exit('LibreOffice did not start.')


locale, source, jobs = sys.argv[1:]
with tempfile.TemporaryDirectory() as profile:
    os.mkdir(f'{profile}/user')
    pathlib.Path(f'{profile}/user/registrymodifications.xcu').write_text(SETTINGS % locale)
    pipe = f'pipe,name=dowser{os.getpid()};urp;'
    office = subprocess.Popen(['soffice', '--headless', f'-env:UserInstallation={url(profile)}', f'--accept={pipe}'])
    desktop = connect(pipe)
    try:
        for job in json.loads(jobs):
            book = desktop.loadComponentFromURL(url(source), '_blank', 0, options(Hidden=True))
            sheet = book.Sheets.getByIndex(0)
            for address, text in job.get('cells', {}).items():
                sheet.getCellRangeByName(address).FormulaLocal = text
            for row in job.get('hide', []):
                sheet.Rows.getByIndex(row - 1).IsVisible = False
            for name in job['save']:
                secret = encryption(job['password']) if 'password' in job else {}
                book.storeToURL(url(name), options(FilterName=FILTERS[pathlib.Path(name).suffix], **secret))
            book.close(True)
    finally:
        desktop.terminate()
        office.wait()
