CREATE TABLE "accumulationregister.борги" (
    period timestamp without time zone NOT NULL,
    recorder uuid NOT NULL,
    linenumber numeric(9,0) NOT NULL,
    active boolean NOT NULL,
    recordtype uuid NOT NULL,
    "фірма" uuid NOT NULL,
    "сума" numeric(15,2) NOT NULL
);
CREATE TABLE "accumulationregister.борги#months" (
    "sito.key" uuid NOT NULL,
    recordtype uuid NOT NULL,
    "фірма" uuid NOT NULL,
    period timestamp without time zone NOT NULL,
    active boolean NOT NULL,
    "сума" numeric(100,2) NOT NULL,
    "sito.records" bigint NOT NULL
);
CREATE TABLE "accumulationregister.борги#totals" (
    "sito.key" uuid NOT NULL,
    recordtype uuid NOT NULL,
    "фірма" uuid NOT NULL,
    period timestamp without time zone NOT NULL,
    active boolean NOT NULL,
    "сума" numeric(100,2) NOT NULL,
    "sito.records" bigint NOT NULL
);
CREATE TABLE "catalog.sitousergroups" (
    ref uuid NOT NULL,
    dataversion text NOT NULL,
    deletionmark boolean NOT NULL,
    code text NOT NULL,
    description text NOT NULL,
    predefined boolean NOT NULL,
    predefineddataname text NOT NULL
);
CREATE TABLE "catalog.sitousergroups.kinds" (
    ref uuid NOT NULL,
    linenumber numeric(9,0) NOT NULL,
    kind uuid NOT NULL
);
CREATE TABLE "catalog.sitousergroups.members" (
    ref uuid NOT NULL,
    linenumber numeric(9,0) NOT NULL,
    "user" text NOT NULL
);
CREATE TABLE "catalog.sitousergroups.values" (
    ref uuid NOT NULL,
    linenumber numeric(9,0) NOT NULL,
    value uuid NOT NULL,
    visible boolean NOT NULL,
    read boolean NOT NULL,
    write boolean NOT NULL,
    inherited boolean NOT NULL
);
CREATE TABLE "catalog.фірми" (
    ref uuid NOT NULL,
    dataversion text NOT NULL,
    deletionmark boolean NOT NULL,
    code text NOT NULL,
    description text NOT NULL,
    parent uuid NOT NULL,
    isfolder boolean NOT NULL,
    predefined boolean NOT NULL,
    predefineddataname text NOT NULL
);
CREATE TABLE "constant.sitorestrictaccess" (
    value boolean NOT NULL
);
CREATE TABLE "constant.sitorestrictbyфірми" (
    value boolean NOT NULL
);
CREATE TABLE "constant.гасло" (
    value text NOT NULL
);
CREATE TABLE "document.накладназназвоющоневм~13e0f60671" (
    ref uuid NOT NULL,
    dataversion text NOT NULL,
    deletionmark boolean NOT NULL,
    number text NOT NULL,
    date timestamp without time zone NOT NULL,
    posted boolean NOT NULL,
    "фірма" uuid NOT NULL,
    "стан" uuid NOT NULL,
    "будьщо.tag" bigint NOT NULL,
    "будьщо.boolean" boolean NOT NULL,
    "будьщо.number" numeric NOT NULL,
    "будьщо.date" timestamp without time zone NOT NULL,
    "будьщо.string" text NOT NULL,
    "будьщо.id" uuid NOT NULL,
    "будьщо.binary" bytea NOT NULL
);
CREATE TABLE "document.накладназназвоющоневм~2cb9963d0c" (
    ref uuid NOT NULL,
    linenumber numeric(9,0) NOT NULL,
    "сума" numeric(15,2) NOT NULL
);
CREATE TABLE "informationregister.sitoclosingdates" (
    "user" text NOT NULL,
    date timestamp without time zone NOT NULL
);
CREATE TABLE "informationregister.курси" (
    period timestamp without time zone NOT NULL,
    "валюта" text NOT NULL,
    "курс" numeric(10,4) NOT NULL
);
CREATE TABLE "sito.attempts" (
    id uuid NOT NULL,
    "user" character varying NOT NULL,
    address character varying NOT NULL,
    "time" timestamp with time zone NOT NULL
);
CREATE TABLE "sito.audit" (
    id bigint NOT NULL,
    "time" timestamp with time zone NOT NULL,
    "user" character varying,
    event character varying NOT NULL,
    detail character varying NOT NULL
);
ALTER TABLE "sito.audit" ALTER COLUMN id ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME "sito.audit_id_seq"
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE "sito.cancels" (
    "user" uuid NOT NULL,
    query uuid NOT NULL,
    expires timestamp with time zone NOT NULL
);
CREATE TABLE "sito.counters" (
    "table" character varying NOT NULL,
    period timestamp without time zone NOT NULL,
    last numeric(38,0) NOT NULL,
    width integer NOT NULL
);
CREATE TABLE "sito.format" (
    one boolean NOT NULL,
    version integer NOT NULL,
    id uuid NOT NULL,
    structure uuid NOT NULL,
    stage character varying NOT NULL,
    target character varying NOT NULL
);
CREATE TABLE "sito.parameters" (
    "user" character varying NOT NULL,
    name character varying NOT NULL,
    id character varying NOT NULL,
    value character varying NOT NULL
);
CREATE TABLE "sito.tables" (
    name character varying NOT NULL,
    definition character varying NOT NULL,
    made boolean NOT NULL
);
CREATE TABLE "sito.tokens" (
    digest character varying NOT NULL,
    "user" character varying NOT NULL,
    id uuid NOT NULL,
    password character varying NOT NULL,
    expires timestamp with time zone NOT NULL
);
CREATE TABLE "sito.users" (
    key character varying NOT NULL,
    id uuid NOT NULL,
    name character varying NOT NULL,
    roles character varying NOT NULL,
    disabled boolean NOT NULL,
    password character varying
);
INSERT INTO "accumulationregister.борги" VALUES ('2024-02-03 00:00:00', 'a1da4c80-666c-3b80-8fca-62fa9b087714', 1, true, '00000000-0000-0000-0000-000000000001', 'ca6cc747-3bfc-3328-8b7e-0bcc1e18031a', 3.50);
INSERT INTO "accumulationregister.борги#months" VALUES ('718ddc61-8e85-5f53-44ef-e01b768a2a9c', '00000000-0000-0000-0000-000000000001', 'ca6cc747-3bfc-3328-8b7e-0bcc1e18031a', '2024-02-01 00:00:00', true, 3.50, 1);
INSERT INTO "accumulationregister.борги#totals" VALUES ('00b80f33-3a4b-3c6c-4f5c-5eb898b9ed78', '00000000-0000-0000-0000-000000000001', 'ca6cc747-3bfc-3328-8b7e-0bcc1e18031a', '0001-01-01 00:00:00', true, 3.50, 1);
INSERT INTO "catalog.sitousergroups" VALUES ('433bb430-fccb-49f4-af3a-320fbfee2b94', 'j1atCNFFCtY=', false, '', 'Усі', false, '');
INSERT INTO "catalog.sitousergroups.kinds" VALUES ('433bb430-fccb-49f4-af3a-320fbfee2b94', 1, 'fefa7e31-051c-3ba8-8f1e-be7b9508f96e');
INSERT INTO "catalog.sitousergroups.members" VALUES ('433bb430-fccb-49f4-af3a-320fbfee2b94', 1, 'clerk');
INSERT INTO "catalog.sitousergroups.values" VALUES ('433bb430-fccb-49f4-af3a-320fbfee2b94', 1, '4fb653c3-736d-37cc-917c-887cd187d60e', false, true, false, true);
INSERT INTO "catalog.фірми" VALUES ('d4fdc27d-df7f-3e71-9033-20372c97e416', 'oH0a8040q84=', false, '', 'Своя', '00000000-0000-0000-0000-000000000000', false, true, 'Своя');
INSERT INTO "catalog.фірми" VALUES ('4fb653c3-736d-37cc-917c-887cd187d60e', 'lgrkxVA3NA8=', false, '', 'Тека', '00000000-0000-0000-0000-000000000000', true, false, '');
INSERT INTO "catalog.фірми" VALUES ('ca6cc747-3bfc-3328-8b7e-0bcc1e18031a', 'BJ6cEXuFcKk=', false, '', 'Перша', '4fb653c3-736d-37cc-917c-887cd187d60e', false, false, '');
INSERT INTO "constant.sitorestrictaccess" VALUES (true);
INSERT INTO "constant.sitorestrictbyфірми" VALUES (true);
INSERT INTO "constant.гасло" VALUES ('Ґава');
INSERT INTO "document.накладназназвоющоневм~13e0f60671" VALUES ('a1da4c80-666c-3b80-8fca-62fa9b087714', 'dnbruU4j7Jw=', false, '001', '2024-02-03 04:05:06', false, 'ca6cc747-3bfc-3328-8b7e-0bcc1e18031a', 'eba98307-56f3-3deb-8f26-72fbc64079a7', 8735394324620220979, false, 0, '0001-01-01 00:00:00', '', 'd4fdc27d-df7f-3e71-9033-20372c97e416', '\x');
INSERT INTO "document.накладназназвоющоневм~13e0f60671" VALUES ('39679747-5a43-4e98-b64f-d3d38b765f31', '+qlXG3aCHwk=', false, '002', '0001-01-01 00:00:00', false, '00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', 5, false, 0, '0001-01-01 00:00:00', 'текст', '00000000-0000-0000-0000-000000000000', '\x');
INSERT INTO "document.накладназназвоющоневм~13e0f60671" VALUES ('ca473216-ce7c-420b-aa3f-2f987ef259b1', 'bJywMut8QAI=', false, '003', '0001-01-01 00:00:00', false, '00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', 3, false, 1.25, '0001-01-01 00:00:00', '', '00000000-0000-0000-0000-000000000000', '\x');
INSERT INTO "document.накладназназвоющоневм~13e0f60671" VALUES ('f8578974-e2c3-47d8-8c97-d1fe9f6de84a', 'l8JGMIl9SFg=', false, '004', '0001-01-01 00:00:00', false, '00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', 4, false, 0, '2024-12-31 00:00:00', '', '00000000-0000-0000-0000-000000000000', '\x');
INSERT INTO "document.накладназназвоющоневм~13e0f60671" VALUES ('de0f33da-fe9f-4f18-a8de-5c9f9ae84bbb', 'JusXlD63jCE=', false, '005', '0001-01-01 00:00:00', false, '00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', 2, true, 0, '0001-01-01 00:00:00', '', '00000000-0000-0000-0000-000000000000', '\x');
INSERT INTO "document.накладназназвоющоневм~13e0f60671" VALUES ('4010112b-8fa7-47da-b4fc-c0f69d7403a4', 'N1vhmuDbxyU=', false, '006', '0001-01-01 00:00:00', false, '00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', 6, false, 0, '0001-01-01 00:00:00', '', '00000000-0000-0000-0000-000000000007', '\x');
INSERT INTO "document.накладназназвоющоневм~13e0f60671" VALUES ('fe7b9bea-972b-49e8-a7eb-f0b4e54f2fe7', 'd6dolQnDYCM=', false, '007', '0001-01-01 00:00:00', false, '00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', 7, false, 0, '0001-01-01 00:00:00', '', '00000000-0000-0000-0000-000000000000', '\x010203');
INSERT INTO "document.накладназназвоющоневм~13e0f60671" VALUES ('28da3cbb-f958-4540-b6e3-7e6b4cb3ca76', 'QlIFWn62ixI=', false, '008', '0001-01-01 00:00:00', false, '00000000-0000-0000-0000-000000000000', '00000000-0000-0000-0000-000000000000', 1, false, 0, '0001-01-01 00:00:00', '', '00000000-0000-0000-0000-000000000000', '\x');
INSERT INTO "document.накладназназвоющоневм~2cb9963d0c" VALUES ('a1da4c80-666c-3b80-8fca-62fa9b087714', 1, 1.50);
INSERT INTO "document.накладназназвоющоневм~2cb9963d0c" VALUES ('a1da4c80-666c-3b80-8fca-62fa9b087714', 2, 2.00);
INSERT INTO "informationregister.sitoclosingdates" VALUES ('', '2023-12-31 00:00:00');
INSERT INTO "informationregister.курси" VALUES ('2024-01-01 00:00:00', 'USD', 38.0021);
INSERT INTO "informationregister.курси" VALUES ('2024-01-01 00:00:00', 'EUR', 42.0000);
INSERT INTO "sito.audit" OVERRIDING SYSTEM VALUE VALUES (1, '2026-12-18 21:11:17.121377+00', NULL, 'USER_ADDED', 'admin: roles [Адміністратор]');
INSERT INTO "sito.audit" OVERRIDING SYSTEM VALUE VALUES (2, '2026-12-18 21:11:17.121765+00', NULL, 'USER_ADDED', 'clerk: roles [Працівник]');
INSERT INTO "sito.audit" OVERRIDING SYSTEM VALUE VALUES (3, '2026-12-18 21:11:17.122248+00', NULL, 'USER_ADDED', 'gone: disabled, roles [Працівник]');
INSERT INTO "sito.audit" OVERRIDING SYSTEM VALUE VALUES (4, '2026-12-18 21:11:18.673415+00', NULL, 'PRIVILEGED_SESSION', '');
INSERT INTO "sito.audit" OVERRIDING SYSTEM VALUE VALUES (5, '2026-12-18 21:11:19.016458+00', NULL, 'USER_CHANGED', 'clerk: new password, roles [Працівник]');
INSERT INTO "sito.format" VALUES (true, 1, '02dde997-fa56-4d04-8574-a232a71c251a', 'dfb1ab44-3b01-4891-8d7a-029070141da7', 'READY', '');
INSERT INTO "sito.parameters" VALUES ('clerk', 'Валюти', '', 'List	
String	USD
');
INSERT INTO "sito.tables" VALUES ('Enum.Стани', 'object		NONE	
item	Закритий	eba98307-56f3-3deb-8f26-72fbc64079a7
item	Новий	b206b1a6-9c4f-376e-b593-167bcb4383a1
', false);
INSERT INTO "sito.tables" VALUES ('Enum.SitoAccessKinds', 'object		NONE	
item	Фірми	fefa7e31-051c-3ba8-8f1e-be7b9508f96e
', false);
INSERT INTO "sito.tables" VALUES ('Catalog.Фірми', 'object		NONE	
field	Code		BOTH	0	50	0	0	String
field	DataVersion		BOTH	0	0	0	0	String
field	DeletionMark		BOTH	0	0	0	0	Boolean
field	Description		BOTH	0	150	0	0	String
field	IsFolder		BOTH	0	0	0	0	Boolean
field	Parent		BOTH	0	0	0	0	Catalog.Фірми
field	Predefined		BOTH	0	0	0	0	Boolean
field	PredefinedDataName		BOTH	0	0	0	0	String
field	Ref		BOTH	1	0	0	0	Catalog.Фірми
item	Своя	d4fdc27d-df7f-3e71-9033-20372c97e416
', true);
INSERT INTO "sito.tables" VALUES ('Catalog.SitoUserGroups', 'object		NONE	
field	Code		BOTH	0	50	0	0	String
field	DataVersion		BOTH	0	0	0	0	String
field	DeletionMark		BOTH	0	0	0	0	Boolean
field	Description		BOTH	0	150	0	0	String
field	Predefined		BOTH	0	0	0	0	Boolean
field	PredefinedDataName		BOTH	0	0	0	0	String
field	Ref		BOTH	1	0	0	0	Catalog.SitoUserGroups
', true);
INSERT INTO "sito.tables" VALUES ('Catalog.SitoUserGroups.Members', 'object		NONE	
field	LineNumber		BOTH	2	0	9	0	Number
field	Ref		BOTH	1	0	0	0	Catalog.SitoUserGroups
field	User		BOTH	0	256	0	0	String
', true);
INSERT INTO "sito.tables" VALUES ('Catalog.SitoUserGroups.Kinds', 'object		NONE	
field	Kind		BOTH	0	0	0	0	Enum.SitoAccessKinds
field	LineNumber		BOTH	2	0	9	0	Number
field	Ref		BOTH	1	0	0	0	Catalog.SitoUserGroups
', true);
INSERT INTO "sito.tables" VALUES ('Catalog.SitoUserGroups.Values', 'object		NONE	
field	Inherited		BOTH	0	0	0	0	Boolean
field	LineNumber		BOTH	2	0	9	0	Number
field	Read		BOTH	0	0	0	0	Boolean
field	Ref		BOTH	1	0	0	0	Catalog.SitoUserGroups
field	Value		BOTH	0	0	0	0	Catalog.Фірми
field	Visible		BOTH	0	0	0	0	Boolean
field	Write		BOTH	0	0	0	0	Boolean
', true);
INSERT INTO "sito.tables" VALUES ('Document.НакладнаЗНазвоюЩоНеВміщаєтьсяВІм''яТаблиці', 'object		NONE	
field	DataVersion		BOTH	0	0	0	0	String
field	Date		BOTH	0	0	0	0	Date
field	DeletionMark		BOTH	0	0	0	0	Boolean
field	Number		BOTH	0	50	0	0	String
field	Posted		BOTH	0	0	0	0	Boolean
field	Ref		BOTH	1	0	0	0	Document.НакладнаЗНазвоюЩоНеВміщаєтьсяВІм''яТаблиці
field	Будьщо		BOTH	0	0	0	0	Boolean,Catalog.Фірми,Date,Number,String,UUID,Undefined,ValueStorage
field	Стан		BOTH	0	0	0	0	Enum.Стани
field	Фірма		BOTH	0	0	0	0	Catalog.Фірми
', true);
INSERT INTO "sito.tables" VALUES ('Document.НакладнаЗНазвоюЩоНеВміщаєтьсяВІм''яТаблиці.Рядки', 'object		NONE	
field	LineNumber		BOTH	2	0	9	0	Number
field	Ref		BOTH	1	0	0	0	Document.НакладнаЗНазвоюЩоНеВміщаєтьсяВІм''яТаблиці
field	Сума		BOTH	0	0	15	2	Number
', true);
INSERT INTO "sito.tables" VALUES ('Constant.Гасло', 'object		NONE	
field	Value		BOTH	0	0	0	0	String
', true);
INSERT INTO "sito.tables" VALUES ('Constant.SitoRestrictAccess', 'object		NONE	
field	Value		BOTH	0	0	0	0	Boolean
', true);
INSERT INTO "sito.tables" VALUES ('Constant.SitoRestrictByФірми', 'object		NONE	
field	Value		BOTH	0	0	0	0	Boolean
', true);
INSERT INTO "sito.tables" VALUES ('InformationRegister.Курси', 'object		DAY	
field	Period		BOTH	2	0	0	0	Date
field	Валюта		BOTH	1	3	0	0	String
field	Курс		BOTH	0	0	10	4	Number
', true);
INSERT INTO "sito.tables" VALUES ('InformationRegister.SitoClosingDates', 'object		NONE	
field	Date		BOTH	0	0	0	0	Date
field	User		BOTH	1	256	0	0	String
', true);
INSERT INTO "sito.tables" VALUES ('AccumulationRegister.Борги', 'object		NONE	RecordType,Фірма;Сума
field	Active		BOTH	0	0	0	0	Boolean
field	LineNumber		BOTH	2	0	9	0	Number
field	Period		BOTH	0	0	0	0	Date
field	RecordType		BOTH	0	0	0	0	SystemEnum.AccumulationRecordType
field	Recorder		BOTH	1	0	0	0	Document.НакладнаЗНазвоюЩоНеВміщаєтьсяВІм''яТаблиці
field	Сума		BOTH	0	0	15	2	Number
field	Фірма		BOTH	0	0	0	0	Catalog.Фірми
', true);
INSERT INTO "sito.users" VALUES ('admin', '11e340f9-f7f3-40d1-99dc-88117778ddc2', 'admin', 'Адміністратор	
', false, NULL);
INSERT INTO "sito.users" VALUES ('gone', '1268a759-34d2-461e-a63d-d10b3abb8b64', 'gone', 'Працівник	
', true, NULL);
INSERT INTO "sito.users" VALUES ('clerk', 'aca0b3f7-e27f-43ad-9596-a93694056e91', 'clerk', 'Працівник	
', false, '$argon2id$v=19$m=19456,t=2,p=1$m/CdFIuW7ZiIDUtQ9nmWnQ$Q4tGgVnE2ZzVua/w5LniWmR6oH4GcyRVV7R/OInNtbY');
SELECT pg_catalog.setval('"sito.audit_id_seq"', 5, true);
ALTER TABLE ONLY "accumulationregister.борги#months"
    ADD CONSTRAINT "accumulationregister.борги#months_pkey" PRIMARY KEY ("sito.key");
ALTER TABLE ONLY "accumulationregister.борги#totals"
    ADD CONSTRAINT "accumulationregister.борги#totals_pkey" PRIMARY KEY ("sito.key");
ALTER TABLE ONLY "accumulationregister.борги"
    ADD CONSTRAINT "accumulationregister.борги_pkey" PRIMARY KEY (recorder, linenumber);
ALTER TABLE ONLY "catalog.sitousergroups.kinds"
    ADD CONSTRAINT "catalog.sitousergroups.kinds_pkey" PRIMARY KEY (ref, linenumber);
ALTER TABLE ONLY "catalog.sitousergroups.members"
    ADD CONSTRAINT "catalog.sitousergroups.members_pkey" PRIMARY KEY (ref, linenumber);
ALTER TABLE ONLY "catalog.sitousergroups.values"
    ADD CONSTRAINT "catalog.sitousergroups.values_pkey" PRIMARY KEY (ref, linenumber);
ALTER TABLE ONLY "catalog.sitousergroups"
    ADD CONSTRAINT "catalog.sitousergroups_pkey" PRIMARY KEY (ref);
ALTER TABLE ONLY "catalog.фірми"
    ADD CONSTRAINT "catalog.фірми_pkey" PRIMARY KEY (ref);
ALTER TABLE ONLY "document.накладназназвоющоневм~13e0f60671"
    ADD CONSTRAINT "document.накладназназвоющоневм~13e0f6_pkey" PRIMARY KEY (ref);
ALTER TABLE ONLY "document.накладназназвоющоневм~2cb9963d0c"
    ADD CONSTRAINT "document.накладназназвоющоневм~2cb996_pkey" PRIMARY KEY (ref, linenumber);
ALTER TABLE ONLY "sito.attempts"
    ADD CONSTRAINT "sito.attempts_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY "sito.audit"
    ADD CONSTRAINT "sito.audit_pkey" PRIMARY KEY (id);
ALTER TABLE ONLY "sito.cancels"
    ADD CONSTRAINT "sito.cancels_pkey" PRIMARY KEY ("user", query);
ALTER TABLE ONLY "sito.counters"
    ADD CONSTRAINT "sito.counters_pkey" PRIMARY KEY ("table", period);
ALTER TABLE ONLY "sito.format"
    ADD CONSTRAINT "sito.format_pkey" PRIMARY KEY (one);
ALTER TABLE ONLY "sito.parameters"
    ADD CONSTRAINT "sito.parameters_pkey" PRIMARY KEY ("user", name);
ALTER TABLE ONLY "sito.tables"
    ADD CONSTRAINT "sito.tables_pkey" PRIMARY KEY (name);
ALTER TABLE ONLY "sito.tokens"
    ADD CONSTRAINT "sito.tokens_pkey" PRIMARY KEY (digest);
ALTER TABLE ONLY "sito.users"
    ADD CONSTRAINT "sito.users_pkey" PRIMARY KEY (key);
CREATE INDEX "accumulationregister.борги#months(period)" ON "accumulationregister.борги#months" USING btree (period);
CREATE INDEX "accumulationregister.борги#months(фірма)" ON "accumulationregister.борги#months" USING btree ("фірма");
CREATE INDEX "accumulationregister.борги#totals(фірма)" ON "accumulationregister.борги#totals" USING btree ("фірма");
CREATE INDEX "accumulationregister.борги(period)" ON "accumulationregister.борги" USING btree (period);
CREATE INDEX "accumulationregister.борги(фірма)" ON "accumulationregister.борги" USING btree ("фірма");
CREATE INDEX "catalog.sitousergroups(code)" ON "catalog.sitousergroups" USING btree (TRIM(TRAILING ' '::text FROM (lower((code COLLATE "und-x-icu")) COLLATE "C")));
CREATE INDEX "catalog.sitousergroups(description)" ON "catalog.sitousergroups" USING btree (TRIM(TRAILING ' '::text FROM (lower((description COLLATE "und-x-icu")) COLLATE "C")));
CREATE INDEX "catalog.sitousergroups.kinds(kind)" ON "catalog.sitousergroups.kinds" USING btree (kind);
CREATE INDEX "catalog.sitousergroups.members(user)" ON "catalog.sitousergroups.members" USING btree (TRIM(TRAILING ' '::text FROM (lower(("user" COLLATE "und-x-icu")) COLLATE "C")));
CREATE INDEX "catalog.sitousergroups.values(value)" ON "catalog.sitousergroups.values" USING btree (value);
CREATE INDEX "catalog.фірми(code)" ON "catalog.фірми" USING btree (TRIM(TRAILING ' '::text FROM (lower((code COLLATE "und-x-icu")) COLLATE "C")));
CREATE INDEX "catalog.фірми(description)" ON "catalog.фірми" USING btree (TRIM(TRAILING ' '::text FROM (lower((description COLLATE "und-x-icu")) COLLATE "C")));
CREATE INDEX "catalog.фірми(parent)" ON "catalog.фірми" USING btree (parent);
CREATE INDEX "document.накладназназвоющоневм~19d6ec2c53" ON "document.накладназназвоющоневм~13e0f60671" USING btree (date);
CREATE INDEX "document.накладназназвоющоневм~71a0b53828" ON "document.накладназназвоющоневм~13e0f60671" USING btree (TRIM(TRAILING ' '::text FROM (lower((number COLLATE "und-x-icu")) COLLATE "C")));
CREATE INDEX "informationregister.sitoclosingdates(user)" ON "informationregister.sitoclosingdates" USING btree (TRIM(TRAILING ' '::text FROM (lower(("user" COLLATE "und-x-icu")) COLLATE "C")));
CREATE INDEX "informationregister.курси(period)" ON "informationregister.курси" USING btree (period);
CREATE INDEX "informationregister.курси(валюта)" ON "informationregister.курси" USING btree (TRIM(TRAILING ' '::text FROM (lower(("валюта" COLLATE "und-x-icu")) COLLATE "C")));
