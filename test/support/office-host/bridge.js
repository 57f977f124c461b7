// What desktop Excel gives a page before office.js loads: `window.external`. It runs inside the page, whether that
// is a Node vm or Chromium, and hands each batch to `sendToExcel`, which the test puts there.
(function (page) {
  const RICH_API_REQUEST = 93;
  const RICH_API_EVENT = 33;
  const NOT_SUPPORTED = 5001;
  const safeArray = (items) => ({ toArray: () => items });
  const context = {
    GetAppType: 1,
    GetSolutionRef: "PTM",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetSettings: { Read() {}, Write() {} },
    GetAppCapabilities: 0,
    GetActivationMode: 0,
    GetControlIntegrationLevel: 0,
    GetSolutionToken: "",
    GetOfficeThemeInfo: JSON.stringify({ bodyBackgroundColor: 0xffffff, bodyForegroundColor: 0x262626 }),
    GetHostFullVersion: "16.0.17000.0",
    GetSupportedMatrix: JSON.stringify({
      excelapi: page.excelApiLevel,
      customfunctions: "1.9",
      customfunctionsruntime: "1.3",
      sharedruntime: "1.1",
      delayforcelledit: "1.1",
    }),
  };
  const listeners = [];

  page.external = {
    // The last field is a pair of flags: shared runtime, and custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
    Execute(method, parameters, answer) {
      if (method !== RICH_API_REQUEST) return void setTimeout(() => answer(safeArray([NOT_SUPPORTED])));
      const [, , , , request, , flags] = parameters[0];
      page.sendToExcel(request, flags).then((body) => answer(safeArray([0, [200, [], body]])));
    },
    RegisterEvent(event, _target, listener, answer) {
      if (event === RICH_API_EVENT) listeners.push(listener);
      setTimeout(() => answer(safeArray([0])));
    },
    UnregisterEvent: (_event, _target, answer) => answer(safeArray([0])),
  };

  page.receiveFromExcel = (messages) => {
    for (const listener of listeners) listener(RICH_API_EVENT, safeArray(messages));
  };
})(globalThis);
