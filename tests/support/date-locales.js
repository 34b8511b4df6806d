/** They cover each order of a date's fields, and several scripts and calendars. */
export const DATE_LOCALES =
  `en-US en-GB en-CA en-IN de-DE de-CH fr-FR fr-CA es-ES es-MX ca-ES pt-BR pt-PT it-IT nl-NL nb-NO sv-SE da-DK
  fi-FI is-IS pl-PL cs-CZ sk-SK hu-HU ro-RO bg-BG hr-HR lt-LT lv-LV et-EE el-GR ru-RU uk-UA tr-TR he-IL ar-EG ar-LB fa-IR
  hi-IN bn-BD mr-IN th-TH vi-VN id-ID ja-JP ko-KR zh-CN zh-TW zh-HK`.split(/\s+/);
