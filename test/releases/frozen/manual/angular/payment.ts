import { Component, output } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { card, date, number } from 'fieldwright';
import { FieldDirective } from 'fieldwright/angular';

@Component({
  selector: 'app-payment',
  imports: [ReactiveFormsModule, FieldDirective],
  template: `
    <form [formGroup]="form" (ngSubmit)="save.emit(form.getRawValue())">
      <label
        >Amount
        <input formControlName="amount" [fieldwright]="{ format: number, max: 5000, message: amount }"
      /></label>
      <p #amount></p>
      <label>Due date <input formControlName="due" [fieldwright]="{ format: date, message: due }" /></label>
      <p #due></p>
      <label
        >Card <input formControlName="card" [fieldwright]="{ format: cardNumber, message: card }"
      /></label>
      <p #card></p>
      <button>Save</button>
    </form>
  `,
})
export class Payment {
  readonly save = output<{ amount: number | null; due: string | null; card: string | null }>();
  readonly number = number({ locale: 'en-US' });
  readonly date = date({ locale: 'en-US' });
  readonly cardNumber = card();
  readonly form = new FormGroup({
    amount: new FormControl(100),
    due: new FormControl('2027-03-09'),
    card: new FormControl('4242424242424242'),
  });
}
