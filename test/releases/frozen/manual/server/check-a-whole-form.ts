import { date, schemaFor } from 'fieldwright';

const day = { format: date({ locale: 'en-GB' }), required: true } as const;
const guest = { fields: { name: { required: true, textLimit: 200 } } } as const;

const stay = schemaFor({
  fields: { from: day, to: day, guest },
  validate: ({ from, to }) => to < from && { to: 'Leave after you arrive.' },
});

export async function POST(request: Request) {
  const result = stay['~standard'].validate(await request.formData());
  return result.issues ? Response.json(result.issues, { status: 422 }) : Response.json(result.value);
}

export { day, guest, stay };
