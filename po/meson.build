i18n.gettext('bendscope', preset: 'glib')
