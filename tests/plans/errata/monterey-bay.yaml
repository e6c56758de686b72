adm-not-relayed: {file: events.yaml, used: 'ADR: {action: log', printed: 'ADM: {action: log'}
adm-state-test: {file: tests.yaml, used: 'events: [ADR, DMO]', printed: 'events: [ADM, DMO]'}
